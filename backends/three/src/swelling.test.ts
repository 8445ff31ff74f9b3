import { KernelError, plan } from "@stele/core";
import * as s from "@stele/core/words";
import { expect, test } from "vitest";
import { openMeshKernel } from "./kernel.ts";

const { PI } = Math;
const exact = {
  mesh({ key }) {
    throw new KernelError(key, "refused");
  },
};
const kernel = await openMeshKernel({ exact, segments: 128 });
const amountOf = (shape) => kernel.amount(plan(shape).parts[0].geometry);
const turned = (shape) => s.rotate(shape, 0.1);

// biome-ignore format: one case a line
test.each([
  ["a cylinder cut by a turned twin", () => s.subtract(s.cylinder(1, 3), turned(s.cylinder(1, 2))), PI, 4 * PI],
  ["a pin that fills its hole", () => s.union(s.subtract(s.box([-2, -2], 4, 4, 1), s.cylinder(1, 1)), turned(s.cylinder(1, 1))), 16, 48],
  ["a cone without its own tip", () => s.subtract(s.cone(2, 2), turned(s.cone([0, 0, 1], 1, 1))), (7 * PI) / 3, PI * (5 + 3 * Math.SQRT2)],
])("where the exact kernel refuses, %s has no slivers", (_, make, volume, skin) => {
  expect(amountOf(make())).toEqual({ solids: 1, size: expect.closeTo(volume, 1), boundaryArea: expect.closeTo(skin, 1) });
});

test("what only the exact kernel can do stays refused", () => {
  expect(() => amountOf(s.fillet(s.box(2, 2, 2), 0.5))).toThrow("refused");
});
