// Rolls the x axis up towards +z, on a circle of some radius; with a negative one, down.
import { type Box, boxAround } from "./box.ts";
import type { Vec } from "./vec.ts";

export function bent([x, y, z]: Vec, radius: number): Vec {
  return [(radius - z) * Math.sin(x / radius), y, radius - (radius - z) * Math.cos(x / radius)];
}

/** The box that holds a bent box: it reaches furthest at its ends, or at a quarter turn. */
export function bentBox({ min, max }: Box, radius: number): Box {
  const quarter = Math.abs((radius * Math.PI) / 2);
  const turns = [0, 1, 2, 3, 4].map((i) => (Math.ceil(min[0] / quarter) + i) * quarter).filter((x) => x < max[0]);
  return boxAround(
    [min[0], ...turns, max[0]].flatMap((x) => [bent([x, min[1], min[2]], radius), bent([x, max[1], max[2]], radius)]),
  );
}
