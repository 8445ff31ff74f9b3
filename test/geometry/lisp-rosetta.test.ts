// Rosetta's geometry, in the spellings of all its editions.
import { expect, test } from "vitest";
import { failureOf, outputOf } from "../../frontends/lisp/src/testing/scripts.ts";
import { draws } from "../testing/lisp.ts";

const { PI, SQRT2, SQRT1_2 } = Math;
const PLANET = "(require (planet aml/rosetta))";
const SQUARE = "(list (u0) (x 2) (xy 2 2) (y 2))";
/** The area of z = xy over the unit square. */
const SADDLE = 1.2807892752734;

draws({
  "(spline (u0) (x 1) (x 3))": { length: 3 },
  "(spline (map-division (lambda (t) (pol 1 t)) 0 pi 40) (vy) (-vy))": { length: PI },
  "(surface (closed-spline (map-division (lambda (t) (pol 1 t)) 0 2pi 60)))": { area: PI },
  "(surface-ellipse (x 1) 3 2)": {
    area: 6 * PI,
    bounds: [
      [-2, -2, 0],
      [4, 2, 0],
    ],
  },
  "(surface-elliptic-arc (u0) 3 2 0 pi/2)": { area: 1.5 * PI },
  "(surface (elliptic-arc (u0) 3 2) (line (x -3) (x 3)))": { area: 3 * PI },
  [`${PLANET} (surface (ellipse))`]: { area: PI / 2 },
  "(surface (join-curves (list (line (x 1) (x -1)) (arc))))": { area: PI / 2 },
  "(function-curve (lambda (t) (cyl 1 (* 2pi t) t)))": { length: Math.hypot(2 * PI, 1) },
  "(conic-helix (x 1) 1 (x 4) 1 2)": {
    length: Math.hypot(4 * PI, 3),
    bounds: [
      [1, -1, -1],
      [4, 1, 1],
    ],
  },
  "(triangle-face (u0) (x 2) (z 3))": { area: 3 },
  "(quadrangle-face (u0) (ux) (uxyz) (uy))": { area: SADDLE },
  "(surface-polygon (u0) (ux) (uxyz) (uy) (u0))": { area: SADDLE },
  "(surface-grid (map-division (lambda (phi z) (cyl 1 phi z)) 0 2pi 40 #f 0 2 2) #t)": { area: 4 * PI },
  "(mesh-grid (map-division (lambda (phi z) (cyl 1 phi z)) 0 2pi 4 #f 0 2 2) #t)": { area: 8 * SQRT2 },
  "(mesh-grid (map-division (lambda (phi psi) (sph 1 phi psi)) 0 2pi 4 0 pi 2))": { area: 4 * Math.sqrt(3) },
  "(surface-boundary (surface (rectangle (u0) 4 4) (circle (xy 2 2) 1)))": { length: 16 + 2 * PI },
  "(surface-boundary (extrusion (line (u0) (x 1) (xy 1 2)) 4))": { length: 14 },
  "(sweep (surface-boundary (surface-rectangle (u0) 4 4)) (surface-circle 1/2))": { volume: 4 * PI },
  "(thicken (surface-rectangle (u0) 2 3) -1/2)": {
    volume: 3,
    bounds: [
      [0, 0, -0.25],
      [2, 3, 0.25],
    ],
  },

  "(cuboid (x 1))": {
    volume: 1,
    bounds: [
      [1, 0, 0],
      [2, 1, 1],
    ],
  },
  "(cuboid (u0) (ux) (uxy) (uy) (uz) (uxz) (xyz 1 1 2) (uyz))": { volume: 1.25 },
  "(cuboid (u0) (ux) (uxy) (uy) (uz) (uxz) (uxz) (uz))": { volume: 0.5 },
  "(regular-pyramid 4 (u0) 1 pi/4 3)": {
    volume: 4,
    bounds: [
      [-1, -1, 0],
      [1, 1, 3],
    ],
  },
  "(regular-pyramid-frustum 4 (u0) 2 0 (x 3) 1 #t)": {
    volume: 14,
    bounds: [
      [0, -2, -2],
      [3, 2, 2],
    ],
  },
  [`(irregular-pyramid ${SQUARE} (xyz 5 5 -3))`]: { volume: 4 },

  "(sweep (arc (u0) 3 0 pi) (circle 1))": { area: 6 * PI * PI },
  "(sweep (line (x 5) (xz 5 3)) (surface-circle (x 2) 1))": {
    volume: 3 * PI,
    bounds: [
      [6, -1, 0],
      [8, 1, 3],
    ],
  },
  "(sweep (line (x 5) (xz 5 3)) (surface-rectangle (x 5) 1 2))": {
    volume: 6,
    bounds: [
      [5, 0, 0],
      [6, 2, 3],
    ],
  },
  "(sweep (line (u0) (x 3)) (surface (line-closed u0 (y 1) (yz 1 2) (z 2))))": {
    volume: 6,
    bounds: [
      [0, 0, 0],
      [3, 1, 2],
    ],
  },
  "(sweep (line (u0) (x 3)) (surface-rectangle (z 7) 1 2))": {
    volume: 6,
    bounds: [
      [0, -0.5, -1],
      [3, 0.5, 1],
    ],
  },
  [`${PLANET} (sweep (line (u0) (x 3)) (surface-rectangle (x 7) 1 2))`]: {
    volume: 6,
    bounds: [
      [0, -0.5, -1],
      [3, 0.5, 1],
    ],
  },
  "(sweep (line (u0) (z 3)) (surface-regular-polygon 4 (u0) 1) pi/2 2)": { volume: 28 },

  "(revolve (surface-rectangle (x 1) 1 1) (u0) (vy))": { volume: 3 * PI },
  "(revolve (line (x 1) (xz 1 2)) (u0) (uz) pi/2 pi/2)": {
    area: PI,
    bounds: [
      [-1, 0, 0],
      [0, 1, 2],
    ],
  },
  "(revolve (line (x 3) (xz 3 2)) (x 2) (xz 2 1))": { area: 4 * PI },
  "(require rosetta/rhino) (revolve (line (x 3) (xz 3 2)) (x 2) (uz))": { area: 4 * PI },
  [`${PLANET} (backend rhino) (revolve (line (x 3) (xz 3 2)) (x 2) (xz 2 1))`]: { area: 4 * PI },

  "(loft (list (surface-circle 2) (surface-circle (z 3) 1)))": { volume: 7 * PI },
  "(loft-ruled (map (lambda (h r) (circle (z h) r)) '(0 4 8) '(1 4 1)))": { area: 50 * PI },
  "(loft (list (point (z 3)) (surface-circle 1)))": { volume: PI },
  [`(loft (map point ${SQUARE}) '() #t #t)`]: { length: 8 },
  "(loft (list (circle 1) (circle (z 3) 1)) #f #t)": { volume: 3 * PI },
  "(loft (list (surface-circle (loc-from-o-vz (y 3) (vx)) 1) (surface-circle (loc-from-o-vz (x 3) (vy)) 1)) (list (arc (u0) 3 0 pi/2)))":
    { volume: 1.5 * PI * PI },
  "(guided-loft (list (line (u0) (z 1)) (line (x 2) (xz 2 1))) (list (arc (x 1) 1) (arc (xz 1 1) 1)))": { area: PI },
});

test.each<[string, number[]]>([
  ["(call-with-values (lambda () (curve-domain (circle))) list)", [0, 1]],
  ["(list (curve-length (arc)))", [PI]],
  ["(world (+z (curve-frame-at (arc) 1/2) 1))", [-1, 1, 0]],
  ["(world (curve-frame-at-length (line (u0) (x 1) (xy 1 5)) 3))", [1, 2, 0]],
  ["(append (world (curve-start-location (arc))) (world (curve-end-location (arc))))", [1, 0, 0, -1, 0, 0]],
  ["(world (+z (curve-closest-location (circle) (xy -3 -3)) 1))", [0, -SQRT2, 0]],
  ["(world (curve-closest-location (arc) (xy -3 -3)))", [-1, 0, 0]],
  ["(world (+z (curve-frame-at (spline* (list (u0) (x 1) (xy 2 1)) (vz)) 0) 1))", [0, 0, 1]],
  [`(world (curve-end-location (spline (list (u0) (x 1)) (xy 2 1))))`, [2, 1, 0]],
  ["(append-map world (map-curve-division values (circle) 2 #f))", [1, 0, 0, -1, 0, 0]],
  ["(map (compose second world) (map-curve-length-division values (line (u0) (x 1) (xy 1 3)) 2))", [0, 1, 3]],
  ["(flatten (map-surface-division (compose first world) (surface-rectangle (u0) 4 1) 2 #f 1))", [0, 0, 2, 2]],
  ["(map (lambda (row) (count values row)) (map-surface-division values (surface-circle) 2 2))", [1, 3, 1]],
  [
    "(flatten (map-inner-surface-division (lambda (p) (world (+z p 1))) (surface-rectangle (u0) 4 1) 2 1))",
    [1, 0.5, 1, 3, 0.5, 1],
  ],
  ["(flatten (map-surface-division (compose third world) (quadrangle-face u0 ux uxyz uy) 1 2))", [0, 0, 0, 0, 0.5, 1]],
  ["(world (surface-frame-at (extrusion (arc) 2) 1/4 1))", [SQRT1_2, SQRT1_2, 2]],
  ["(let ([b (bounding-box (box (x 1) 1 2 3))]) (append (world (first b)) (world (fifth b))))", [1, 0, 0, 2, 2, 3]],
  [
    "(map (lambda (f) (f (bbox (sphere (x 1) 2)))) (list bbox-min-z bbox-max-x bbox-center-x bbox-length-y))",
    [-2, 3, 1, 4],
  ],
  ["(append (world (bbox-center (bounds (box 2)))) (world (bbox-length (bbox (u0) (xyz 1 2 3)))))", [1, 1, 1, 1, 2, 3]],
  [
    "(list (length (spline-pts (spline (u0) (ux)))) (ellipse-radius-y (ellipse (u0) 1 2)) (cz (cuboid-t2 (cuboid))))",
    [2, 2, 1],
  ],
])("%s is %j", async (expression, expected) => {
  const text = `(define (world p) (let ([q (loc-in-world p)]) (list (cx q) (cy q) (cz q))))
    (for ([n ${expression}]) (displayln (exact->inexact n)))`;
  expect((await outputOf(text)).split("\n").map(Number)).toEqual(expected.map((n) => expect.closeTo(n, 6)));
});

test("text stands on its location with capitals of its height, in either order of arguments", async () => {
  const text = `(define (span s) (map (lambda (f) (exact-round (* 100 (f s)))) (list bbox-min-y bbox-max-y)))
    (list (span (text "HI" (y 1) 2)) (span (text (y 1) "HI" 2)) (span (text "HI" 2)) (span (text-centered "HI" (y 1) 2))
          (span (text "HI" (y 1) 2 #:anchor 'top-left)) (text-str (text "a")) (text-length "ab" 5))`;
  expect(await outputOf(text)).toBe(`'((100 300) (100 300) (0 200) (0 200) (-100 100) "a" 7.0)`);
});

test("predicates tell what made a shape, and its dimension", async () => {
  const text = `(define s (sweep (line (u0) (ux)) (circle)))
    (list (sweep? s) (loft? s) (curve? s) (2D-shape? s) (curve? (arc)) (3D-shape? 1) (contains? s (uz)))`;
  expect(await outputOf(text)).toBe("'(#t #f #f #t #t #f #t)");
});

test.each<[string, RegExp]>([
  ["(curve-length (box))", /^curve-length: expects a curve, but got #<box>/],
  ["(map-surface-division values (circle) 2 2)", /^map-surface-division: expects a surface/],
  ["(map-curve-division car (circle) 2)", /^car: expects a pair/],
  ["(mesh-grid (list (list (u0) (ux)) (list (uy))))", /^mesh-grid: expects two or more rows/],
  ["(join-curves (line (u0) (ux)) (line (uy) (uz)))", /^join-curves: the curves do not all meet/],
  ["(bbox-min 3)", /^bbox-min: expects a shape or a bounding box/],
])("%s is refused", async (text, message) => {
  expect((await failureOf(text)).message).toMatch(message);
});
