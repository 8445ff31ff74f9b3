// Booleans of curves and surfaces that coincide, touch or cross where a kernel finds it hard to tell.
import * as s from "@stele/core/words";
import { cube, disc, O, path, square, X, Z } from "../testing/figures.ts";
import { CURVED, FITTED, FLAT, onBothKernels } from "../testing/kernels.ts";

const { PI, sin, cos, hypot } = Math;
const WAVE = 7.640395578;
const wave = (from = 0, k = 1) => s.curve((t) => [t, sin(k * t)], [from, from + 2 * PI]);
const halfRing = () => s.curve((t) => [cos(t), sin(t)], [0, PI]);
const halfTube = () => s.patch((u, v) => [cos(u), sin(u), v], [0, PI], [0, 4]);
const ball = () => s.faces(s.sphere(1));
const upright = (shape) => s.rotate(shape, PI / 2, O, X);

// biome-ignore format: one case a line
onBothKernels({
  "a function's arc on a circle": [() => s.intersect(halfRing(), s.circle(1)), { length: PI }, FITTED],
  "a function's arc absorbed by a circle": [() => s.union(halfRing(), s.circle(1)), { length: 2 * PI }, FITTED],
  "one function over two ranges": [() => s.union(wave(), wave(PI)), { length: 1.5 * WAVE }, FITTED],
  "a helix and itself a turn higher": [() => s.intersect(s.helix(1, 1, 2), s.helix(Z, 1, 1, 2)), { length: hypot(2 * PI, 1) }, FITTED],
  "a patch on a cylinder's skin": [() => s.intersect(halfTube(), s.cylinder(1, 2)), { area: 2 * PI }, FITTED],
  "a line on a patch": [() => s.intersect(halfTube(), path([0, 1, -1], [0, 1, 9])), { length: 4 }, FITTED],
  "a point on a patch": [() => s.intersect(halfTube(), s.point([cos(1), sin(1), 1])), { points: 1 }, FITTED],
  "a point just off a patch": [() => s.intersect(halfTube(), s.point([1.001 * cos(1), 1.001 * sin(1), 1])), {}, FITTED],
  "a line along a wave's crests": [() => s.intersect(wave(0, 4), path([-1, 1], [9, 1])), { points: 4 }, FITTED],
  "a helix through a plane": [() => s.intersect(s.helix(1, 1, 5), upright(square(20))), { points: 11 }, FITTED],
  "an axis through a ball's poles": [() => s.intersect(path([0, 0, -3], [0, 0, 3]), ball()), { points: 2 }, CURVED],
  "a ball and itself turned": [() => s.intersect(ball(), s.rotate(ball(), 1, O, [1, 2, 3])), { area: 4 * PI }, CURVED],
  "upright patches side by side": [() => s.intersect(s.patch((u, v) => [u, 0, v]), s.patch((u, v) => [u + 1, 0, v])), {}, FLAT],
  "a vault that rests on a floor": [() => s.intersect(s.patch((u, v) => [u, v, u * (1 - u)]), square(9)), { length: 2 }, FITTED],
  "a tangent to a disc": [() => s.intersect(disc(1), path([-2, 1], [2, 1])), { points: 1 }, CURVED],
  "a tangent to a sphere": [() => s.intersect(s.sphere(1), path([-2, 1], [2, 1])), { points: 1 }, CURVED],
  "a line that ends on a box": [() => s.intersect(cube(2), path(X, [3, 0])), { points: 1 }, FLAT],
  "a line that enters a box, and touches it again": [() => s.intersect(cube(2), path(O, [3, 0], [1, 1])), { length: 1, points: 1 }, FLAT],
});
