import { expect, test } from "vitest";
import { Trace } from "./trace.ts";

const positions = Float64Array.of(0, 0, 0, 4, 0, 0, 0, 4, 0);
const triangle = new Trace({ positions, cells: Uint32Array.of(0, 1, 2) }, 2, 0);
const corner = new Trace({ positions, cells: Uint32Array.of(1, 0, 0, 2) }, 1, 0);

test.each([
  [triangle, [1, 1, 0.5], 0.5],
  [triangle, [3, 3, 0], Math.SQRT2],
  [triangle, [7, -4, 0], 5],
  [corner, [1, 2, 0], 1],
])("the gap to a point is its true distance (%#)", (trace, p, gap) => {
  expect([0.999, 1.001].map((share) => trace.isWithin(share * gap, p))).toEqual([false, true]);
});

test("probes find a small spot in a large facet", () => {
  const gap = ([x, y]) => Math.hypot(x - 1.3, y - 0.7);
  const probes = triangle.probes((p, radius) => gap(p) < radius + 0.01);
  expect(probes.some((p) => gap(p) < 0.01)).toBe(true);
});
