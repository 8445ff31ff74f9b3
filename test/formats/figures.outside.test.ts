import { describe, expect, test } from "vitest";
import * as s from "../../dist/index.js";
import { written } from "./testing/files.ts";
import { readExact, readStl } from "./testing/readers.ts";

const letters = (height: number) => s.extrude(s.text([1, 3], "öAV8", 4), height);

// biome-ignore format: one case a line
const SOLIDS = {
  "flat-faced solids": [s.prism(6, 2, 3), s.pyramid(5, 2, -3), s.pyramidFrustum(4, 2, 3, 1), s.wedge(3, -2, 1), s.tetrahedron(2), s.octahedron(2), s.dodecahedron(2), s.icosahedron(2), s.truncatedIcosahedron(2)],
  "turned solids": [s.pipe(2, 1, 3), s.paraboloid(2, 3), s.paraboloid(2, -3), s.capsule(1, 3), s.spindle(1, 2, 1), s.spindle(1, 0, 1)],
  "elliptical solids": [s.ellipticalCone(2, 1, 3), s.ellipsoid(3, 2, 1), s.ellipsoid(2, 2, 3)],
  "superellipsoids": [s.superellipsoid(3, 2, 1, 4), s.superellipsoid(3, 3, 4, 2, { vertical: 2.5 }), s.superellipsoid(2, 2, 2, 1, { vertical: 3 })],
  "an engraved plate": [s.subtract(s.box([0, 0, -2], 20, 10, 2), letters(-1))],
  "an embossed plate": [s.union(s.box([0, 0, -2], 20, 10, 2), letters(1))],
};

describe.each(Object.entries(SOLIDS))("%s", (_, solids) => {
  const row = solids.map((solid, i) => s.move(solid, [10 * i, 0]));

  test("read back from STEP, valid and as large", async () => {
    const { isValid, solids: count, volume } = readExact((await written(row, "step")).bytes, "step");
    expect([isValid, count]).toEqual([true, row.length]);
    expect(volume / s.volume(row)).toBeCloseTo(1, 5);
  });

  test.each(["occt", "three"])("are watertight in an STL file from %s", async (backend) => {
    const { faults, shells, volume } = readStl((await written(row, "stl", { backend })).bytes);
    expect([faults, shells]).toEqual([0, row.length]);
    expect(Math.abs(volume / s.volume(row) - 1)).toBeLessThan(0.015);
  });
});

test("a capsule's ends are spheres in STEP", async () => {
  const { text } = await written(s.capsule(1, 3), "step");
  expect(text).toContain("SPHERICAL_SURFACE");
  expect(text).not.toMatch(/B_SPLINE_SURFACE|SURFACE_OF_REVOLUTION/);
});
