// Rosetta's building elements, where their measures need a kernel.
import { draws } from "../testing/lisp.ts";

const { PI } = Math;
const square = (x: number, side: number, z = 0) =>
  `(map (curry +c (xyz ${x} ${x} ${z})) (list (u0) (x ${side}) (xy ${side} ${side}) (y ${side})))`;
const ELL = "(walls (list (u0) (x 4) (xy 4 4)))";
const RING = "(walls (map-division (lambda (phi) (pol 5 phi)) 0 2pi 12))";

draws({
  [`(slab-opening (slab ${square(0, 4)} (level 3)) ${square(1, 1, 7)})`]: { volume: 15 * 0.3 },
  [`(slab-with-openings ${square(0, 4)} (list ${square(1, 1)} ${square(2.5, 1)}))`]: { volume: 14 * 0.3 },
  "(slab-opening-path (slab-path (virtual (circle (u0) 3))) (virtual (circle (u0) 2)))": { volume: 5 * PI * 0.3 },
  [`(define s (slab ${square(0, 4)})) (slab-opening s (rectangle (xy 1 1))) (slab-opening s (circle (xy 3 3) 1/2))`]: {
    volume: (15 - PI / 4) * 0.3,
    solids: 1,
  },
  "(window (door (wall (xy 1 1) (xy 4 5) (level 3)) (x 1)) (xy 3 1))": { volume: (15 - 1.6 - 1) * 0.2 },
  "(define w (wall (u0) (x 5))) (door w (x 1)) (window w (xy 3 1))": { volume: (15 - 1.6 - 1) * 0.2, solids: 1 },
  "(define w (wall (u0) (x 5))) (move (door w (x 1)) (vy 1)) (window w (xy 3 1))": { volume: (30 - 2.6) * 0.2 },
  "(window (wall (u0) (x 4)) (xy 3.5 2.5))": { volume: (12 - 0.25) * 0.2 },
  [`(intersect-wall (wall (xy -5 1) (xy 9 1) (level 6)) (slab ${square(0, 4)}))`]: { volume: 4.8 + 2.4 },
  [ELL]: { volume: 8 * 3 * 0.2, solids: 1 },
  [`(door ${ELL} (x 6))`]: { volume: (24 - 1.6) * 0.2 },
  [`(window ${ELL} (xy 3.5 1))`]: { volume: (24 - 1) * 0.2 },
  [RING]: { volume: 12 * 10 * Math.sin(PI / 12) * 3 * 0.2, solids: 1 },
  "(walls (list (u0) (xz 3 1) (x 6)))": { volume: 6 * 3 * 0.2 },
  "(panel (list (u0) (x 2) (xz 2 3) (z 3) (u0)))": { volume: 0.06 },
  // A shear along its normal keeps a sheet's volume.
  "(panel (list (xyz 0 0 1) (xyz 2 0 -1) (xyz 2 2 1) (xyz 0 2 -1)))": { volume: 0.04 },
});
