import fc from "fast-check";
import { expect, test } from "vitest";
import { compose, determinant, factor, invert, mapPoint, rotation } from "./affine.ts";
import { distance, Z } from "./vec.ts";

const vec = fc.tuple(...Array(3).fill(fc.integer({ min: -9, max: 9 })));
const map = fc.record({ x: vec, y: vec, z: vec, origin: vec }).filter((m) => determinant(m) !== 0);

test("a map is a proper rigid motion after a stretch", () => {
  const law = fc.property(map, vec, (m, p) => {
    const { rigid, stretch } = factor(m);
    expect(determinant(rigid)).toBeCloseTo(1, 10);
    expect(distance(mapPoint(compose(rigid, stretch), p), mapPoint(m, p))).toBeLessThan(1e-8);
  });
  fc.assert(law, { seed: 1 });
});

test("the inverse undoes a map", () => {
  const law = fc.property(map, vec, (m, p) => distance(mapPoint(invert(m), mapPoint(m, p)), p) < 1e-8);
  fc.assert(law, { seed: 1 });
});

test("a quarter turn is exact", () => {
  expect(mapPoint(rotation(Math.PI / 2, [1, 0, 0], Z), [3, 0, 5])).toEqual([1, 2, 5]);
});
