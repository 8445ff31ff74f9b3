import { expect, test } from "vitest";
import { expectBounds, expectLocation, failureOf, outputOf } from "../testing/scripts.ts";

const { SQRT1_2 } = Math;
const centerOf = (call: string) => `(let-values ([(center radius) ${call}]) center)`;

test.each<[string, number[]]>([
  ["(nearest-point-from-lines (x -1) (x 1) (xyz 3 -1 2) (xyz 3 1 2))", [3, 0, 1]],
  ["(nearest-point-from-lines (u0) (x 1) (xy 5 2) (xy 6 2))", [0, 1, 0]],
  ["(xy-segments-intersection (u0) (xyz 4 4 9) (y 2) (x 2))", [1, 1, 0]],
  [
    "(xy-segment-parametric-curve-intersection (lambda (t) (pol 1 t)) 0 3 (u0) (xy 2 2) 5 1e-12)",
    [SQRT1_2, SQRT1_2, 0],
  ],
  [centerOf("(circle-from-three-points-2d (u0) (x 6) (y 8))"), [3, 4, 0]],
  [centerOf("(circle-from-three-points-2d (u0) (x 1) (x 4))"), [2, 0, 0]],
  [centerOf("(circle-from-three-points (x 3) (y 3) (z 3))"), [1, 1, 1]],
])("%s is at %j", expectLocation);

test("the circle through three points stands in their plane", () =>
  expectBounds(
    "(call-with-values (lambda () (circle-from-three-points (x 2) (z 2) (x -2))) circle)",
    [-2, 0, -2],
    [2, 0, 2],
  ));

test("segments that do not cross give #f, and a curve that does not is an error", async () => {
  const text =
    "(list (xy-segments-intersection (u0) (x 1) (y 1) (xy 1 1)) (xy-segments-intersection (u0) (x 1) (xy 2 -1) (xy 2 1)))";
  expect(await outputOf(text)).toBe("'(#f #f)");
  const { message } = await failureOf("(xy-segment-parametric-curve-intersection x 0 1 (y 1) (y 2) 4 0.1)");
  expect(message).toMatch(/does not cross/);
});
