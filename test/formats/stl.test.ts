import { expect, test } from "vitest";
import * as s from "../../dist/index.js";
import { written } from "./testing/files.ts";

test("a model with no solid gives a file with no facets, and says why", async () => {
  const { bytes, warnings } = await written(s.circle(1), "stl");
  expect(Buffer.from(bytes).readUInt32LE(80)).toBe(0);
  expect(warnings).toMatchObject([{ message: "STL holds only solids, so 1 curve was left out" }]);
});

test.each([
  [s.point([0, 0]), "sphere"],
  [s.circle(1), "Sweep"],
  [s.surface(s.circle(1)), "thicken"],
])("the warning says how to make a solid of what was left out (%#)", async (shape, advice) => {
  expect((await written(shape, "stl")).warnings[0].hint).toContain(advice);
});

test("a model of surfaces alone gives their facets, and says that they are open", async () => {
  const { bytes, warnings } = await written([s.extrude(s.rectangle(2, 1), 1), s.circle(1)], "stl");
  expect(Buffer.from(bytes).readUInt32LE(80)).toBe(8);
  expect(warnings.map(({ message }) => message)).toEqual([
    "STL holds only facets, so 1 curve was left out",
    expect.stringContaining("not watertight"),
  ]);
});

test("a small part far from the origin gets a warning of its rounding", async () => {
  const { warnings } = await written(s.box([5e6, 0], 1, 1, 1), "stl", { units: "m" });
  expect(warnings).toMatchObject([{ message: expect.stringContaining("rounds it to about 0.6 m") }]);
});

test("the header cannot be taken for that of a text STL", async () => {
  expect((await written(s.box(1, 1, 1), "stl", { name: "solid" })).text).not.toMatch(/^solid/);
});
