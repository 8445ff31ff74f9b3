// What lies in one shape or the other, but not in both. One definition serves for curves, regions and solids.
//
//   stele run examples/symmetric-difference.ts -p shift=12 -o difference.svg -o difference.step
import {
  arc,
  circle,
  cylinder,
  deg,
  halfSpace,
  intersect,
  move,
  type Shape,
  slider,
  subtract,
  surface,
  tag,
  union,
  units,
} from "stele-cad";

units("mm");
const radius = 20;
const shift = slider("shift", 16, { min: 4, max: 36 });

// No operation uses up its operands, so the definition can name each of them twice.
const symmetricDifference = (a: Shape, b: Shape): Shape => subtract(union(a, b), intersect(a, b));

const [left, right] = [-shift / 2, shift / 2];

const arcs = symmetricDifference(arc(radius, deg(-60), deg(180)), arc(radius, deg(60), deg(180)));
const discs = symmetricDifference(surface(circle([left, 0], radius)), surface(circle([right, 0], radius)));
const pipes = symmetricDifference(cylinder([-radius, 0], 12, [radius, 0]), cylinder([0, -radius], 8, [0, radius]));
// The upper half is taken off the pipes, to show the hollow where they crossed.
const opened = intersect(pipes, halfSpace([0, 0, 0], [0, 0, 1]));

export default [
  tag(move(arcs, [-3 * radius - right, 0]), { name: "curves", color: "firebrick" }),
  tag(discs, { name: "regions", color: "goldenrod" }),
  tag(move(opened, [3 * radius + right, 0]), { name: "solids", color: "steelblue" }),
];
