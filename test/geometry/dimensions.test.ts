// Each boolean of each pair of a point, a curve, a surface and a solid, both ways round.
import * as s from "@stele/core/words";
import { cube, disc, O, path, square, X, Y, Z } from "../testing/figures.ts";
import { CURVED, FLAT, onBothKernels } from "../testing/kernels.ts";

const { PI } = Math;
const rod = (from, to) => path([from, 0], [to, 0]);
const dots = (...xs) => s.union(xs.map((x) => s.point([x, 0])));
const upright = (shape) => s.rotate(shape, PI / 2, O, X);
const tube = (r) => s.extrude(s.circle([0, 0, -2], r), 4);

/** name: [a, b, a ∪ b, a ∩ b, a − b, b − a, tolerances] */
// biome-ignore format: one pair a line
const PAIRS = {
  "points and points": [() => dots(0, 1, 2), () => dots(2, 3), { points: 4 }, { points: 1 }, { points: 2 }, { points: 1 }],
  "points and a curve": [() => dots(0, 1, 5), () => rod(0, 2), { length: 2, points: 1 }, { points: 2 }, { points: 1 }, { length: 2 }],
  "points and a surface": [() => dots(0, 1, 5), () => square(2), { area: 4, points: 1 }, { points: 2 }, { points: 1 }, { area: 4 }],
  "points and a solid": [() => dots(0, 1, 5), () => cube(2), { volume: 8, points: 1 }, { points: 2 }, { points: 1 }, { volume: 8 }],
  "curves that overlap": [() => rod(0, 3), () => rod(2, 6), { length: 6 }, { length: 1 }, { length: 2 }, { length: 3 }],
  "curves that cross": [() => rod(-2, 2), () => s.circle(1), { length: 4 + 2 * PI }, { points: 2 }, { length: 4 }, { length: 2 * PI }, CURVED],
  "curves that overlap and cross": [() => rod(0, 6), () => path([1, 0], [2, 0], [2, 1], [4, 1], [4, -1]), { length: 11 }, { length: 1, points: 1 }, { length: 5 }, { length: 5 }],
  "a curve in a surface": [() => rod(0, 3), () => square(2), { area: 4, length: 2 }, { length: 1 }, { length: 2 }, { area: 4 }],
  "a curve along a surface's rim": [() => path([0, 1], [3, 1]), () => square(2), { area: 4, length: 2 }, { length: 1 }, { length: 2 }, { area: 4 }],
  "a curve through a surface": [() => rod(-3, 3), () => tube(1), { area: 8 * PI, length: 6 }, { points: 2 }, { length: 6 }, { area: 8 * PI }, CURVED],
  "a curve and a solid": [() => rod(0, 3), () => cube(2), { volume: 8, length: 2 }, { length: 1 }, { length: 2 }, { volume: 8 }],
  "a curve on a solid's skin": [() => s.circle(1), () => s.sphere(1), { volume: (4 * PI) / 3 }, { length: 2 * PI }, {}, { volume: (4 * PI) / 3 }, CURVED],
  "surfaces that overlap": [() => square(2), () => s.move(square(2), [1, 1]), { area: 7 }, { area: 1 }, { area: 3 }, { area: 3 }],
  "surfaces side by side": [() => square(2), () => s.move(square(2), [2, 0]), { area: 8 }, {}, { area: 4 }, { area: 4 }],
  "surfaces that cross": [() => square(2), () => upright(square(4)), { area: 20 }, { length: 2 }, { area: 4 }, { area: 16 }],
  "a tube through a disc": [() => tube(1), () => disc(2), { area: 12 * PI }, { length: 2 * PI }, { area: 8 * PI }, { area: 4 * PI }, CURVED],
  "tubes that overlap": [() => tube(1), () => s.move(tube(1), Z), { area: 10 * PI }, { area: 6 * PI }, { area: 2 * PI }, { area: 2 * PI }, CURVED],
  "a surface and a solid": [() => square(4), () => cube(2), { volume: 8, area: 12 }, { area: 4 }, { area: 12 }, { volume: 8 }],
  "a surface on a solid's skin": [() => tube(1), () => s.cylinder(1, 1), { volume: PI, area: 6 * PI }, { area: 2 * PI }, { area: 6 * PI }, { volume: PI }, CURVED],
  "solids that overlap": [() => cube(2), () => s.box(2, 2, 2), { volume: 15 }, { volume: 1 }, { volume: 7 }, { volume: 7 }],
  "solids side by side": [() => cube(2), () => s.move(cube(2), [2, 0]), { volume: 16, solids: 1 }, {}, { volume: 8 }, { volume: 8 }],
  "all four dimensions and a solid": [() => s.union(cube(2), square(4), rod(0, 5), s.point([0, 0, 7]), s.point([0, 0, -7])), () => s.box([-9, -9, -0.5], 12, 18, 18), { volume: 3888 + 2, length: 2, points: 1 }, { volume: 6, area: 12, length: 1, points: 1 }, { volume: 2, length: 2, points: 1 }, { volume: 3888 - 6 }],
  "a solid with a mast, and a surface": [() => s.union(cube(2), path([3, 0, -1], [3, 0, 1])), () => square(8), { volume: 8, area: 60, length: 2 }, { area: 4, points: 1 }, { volume: 8, length: 2 }, { area: 60 }],
};

const tilted = (shape) => s.rotate(s.move(shape, Y), 0.7, [3, 1, 2], [1, 2, 3]);

onBothKernels(
  Object.fromEntries(
    Object.entries(PAIRS).flatMap(([name, [a, b, either, both, aOnly, bOnly, tolerances = FLAT]]) => [
      [`${name}: a ∪ b`, [() => s.union(a(), b()), either, tolerances]],
      [`${name}: b ∪ a, tilted`, [() => s.union(tilted(b()), tilted(a())), either, tolerances]],
      [`${name}: a ∩ b`, [() => s.intersect(a(), b()), both, tolerances]],
      [`${name}: b ∩ a, tilted`, [() => s.intersect(tilted(b()), tilted(a())), both, tolerances]],
      [`${name}: a − b`, [() => s.subtract(a(), b()), aOnly, tolerances]],
      [`${name}: b − a`, [() => s.subtract(b(), a()), bOnly, tolerances]],
    ]),
  ),
);
