import { describe, expect, test } from "vitest";
import * as s from "../../dist/index.js";
import { written } from "./testing/files.ts";
import { readStl } from "./testing/readers.ts";

const { PI, sqrt } = Math;

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-1, -1, 1],
  [-1, 1, -1],
  [1, -1, -1],
] as const;
const cones = AXES.map(([x, y, z]) => s.cone(s.xyz(x, y, z).unit().times(12), 2, [0, 0, 0]));
const pocketed = s.subtract(s.box(8, 8, 8), s.box([1, 1, 1], 6, 6, 7));

describe.each(["three", "occt"])("admesh finds nothing to mend, from %s", (backend) => {
  test.each<[string, s.Shapes, number, number]>([
    [
      "a pierced sphere",
      s.subtract(s.sphere(10), s.sphere(8), cones),
      1,
      (4 / 3) * PI * 488 * (1 - 3 * (1 - 12 / sqrt(148))),
    ],
    ["pipes that cross", s.intersect(s.cylinder([-9, 0], 6, [9, 0]), s.cylinder([0, -9], 6, [0, 9])), 1, 1152],
    ["a flush pocket, turned", s.rotate(pocketed, 1, [0, 0, 0], [1, 2, 3]), 1, 512 - 252],
    ["a mirrored pocket and its original", [pocketed, s.mirror(pocketed, [-1, 0, 0], [1, 0, 0])], 2, 520],
  ])("in %s", async (_, shapes, shells, volume) => {
    const { bytes, warnings } = await written(shapes, "stl", { backend, segments: 128 });
    const read = readStl(bytes);
    expect(read).toMatchObject({ faults: 0, shells });
    expect(Math.abs(read.volume / volume - 1)).toBeLessThan(0.005);
    expect(warnings).toEqual([]);
  });

  test("in the solids of a mixed model, and a warning counts the rest", async () => {
    const mixed = [s.box(1, 2, 3), s.circle(5), s.circle(6), s.point([0, 9]), s.surface(s.circle([20, 0], 1))];
    const { bytes, warnings } = await written(mixed, "stl", { backend });
    expect(readStl(bytes)).toEqual({ faults: 0, shells: 1, volume: expect.closeTo(6, 4) });
    expect(warnings).toMatchObject([
      {
        message: "STL holds only solids, so 1 point, 2 curves and 1 surface were left out",
        hint: expect.stringContaining("STEP"),
      },
    ]);
  });
});
