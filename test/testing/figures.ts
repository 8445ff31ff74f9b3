import * as s from "@stele/core/words";

export const [O, X, Y, Z] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const cube = (a) => s.box([-a / 2, -a / 2, -a / 2], a, a, a);
export const square = (a, z = 0) => s.surface(s.rectangle([-a / 2, -a / 2, z], a, a));
export const disc = (r, z = 0) => s.surface(s.circle([0, 0, z], r));
export const region = (...points) => s.surface(s.polygon(points));
export const path = (...points) => s.line(points);
/** In the XZ plane. */
export const upright = (...points) => region(...points.map(([x, z]) => [x, 0, z]));
/** Two arms of 4 by 2, which share a corner square. */
export const ell = () => region([0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]);
export const sine = () => s.curve((t) => [t, 0, Math.sin(t)], [0, 2 * Math.PI]);
export const SINE_LENGTH = 7.640395578055424;
export const halfTube = () => s.patch((u, v) => [Math.cos(u), Math.sin(u), v], [0, Math.PI], [0, 4]);
export const ball = (r) => s.patch((u, v) => s.spherical(r, u, v), [0, 2 * Math.PI], [0, Math.PI]);

/** Simpson's rule, for the true values of curved things. */
export function integral(f, from, to, steps = 2000) {
  const weight = (i) => (i === 0 || i === steps ? 1 : 2 + 2 * (i % 2));
  return s.division(from, to, steps).reduce((sum, t, i) => sum + weight(i) * f(t), 0) * ((to - from) / steps / 3);
}
