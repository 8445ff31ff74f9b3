import fc from "fast-check";
import { expect, test } from "vitest";
import { acos, asin, atan2, cos, exp, log, pow, sin, tan } from "./elementary.ts";

const UNARY = { sin, cos, tan, asin, acos, exp, log };

/** The same special value, or within the few last bits by which V8's own functions may be off. */
function expectNear(got: number, reference: number): void {
  if (!Number.isFinite(reference) || reference === 0) expect(got).toBe(reference);
  else expect(Math.abs(got - reference)).toBeLessThanOrEqual(4 * Number.EPSILON * Math.abs(reference));
}

const anyNumber = fc.oneof(
  fc.double(),
  fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e6),
  fc.integer({ min: -9, max: 9 }),
);

test.each(Object.entries(UNARY))("%s stays beside V8's for every double", (name, ours) => {
  const property = fc.property(anyNumber, (x) => expectNear(ours(x), Math[name as keyof typeof UNARY](x)));
  fc.assert(property, { seed: 1971, numRuns: 1000 });
});

test("so do atan2 and pow", () => {
  const property = fc.property(anyNumber, anyNumber, (a, b) => {
    expectNear(atan2(a, b), Math.atan2(a, b));
    expectNear(pow(a, b), a ** b);
  });
  fc.assert(property, { seed: 1971, numRuns: 2000 });
});

test("a power of ten is the float that its decimal reads as", () => {
  for (let n = -22; n <= 22; n++) expect(pow(10, n)).toBe(Number(`1e${n}`));
});
