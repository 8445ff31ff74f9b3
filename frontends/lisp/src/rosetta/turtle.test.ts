import { expect, test } from "vitest";
import { expectBounds, expectLocation, outputOf } from "../testing/scripts.ts";

test.each<[string, number[], number[]]>([
  ["(advance 2) (turn) (advance 3)", [0, 0, 0], [2, 3, 0]],
  ["(reset-path (x 1) pi/2) (walk 1) (arc-right 2) (advance 1)", [1, 1, 0], [4, 3, 0]],
  ["(move-to (y 1)) (line-xy-to (vxy 2 3)) (line-yx-to (xy -1 5))", [-1, 1, 0], [2, 5, 0]],
  ["(slab (path (advance 4) (arc-left 1 pi) (advance 4) (arc-left 1 pi)))", [-1, 0, -0.3], [5, 2, 0]],
])("%s spans %j to %j", expectBounds);

test("a path gives its curves undrawn, and leaves the turtle where it was", async () => {
  expect(await outputOf("(map line? (path (advance 1) (arc-left 1))) (all-shapes)")).toBe("'(#t #f)\n'()");
  await expectLocation("(begin (walk 1) (path (turn) (advance 5)) (walk 1))", [2, 0, 0]);
});
