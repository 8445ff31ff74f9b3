import { expect, test } from "vitest";
import { expectBounds, failureOf, outputOf, runScript } from "../testing/scripts.ts";

const { SQRT2 } = Math;

test.each<[string, number[], number[]]>([
  ["(line (xy 0 0) (xy 1 2) (xyz 3 0 1))", [0, 0, 0], [3, 2, 1]],
  ["(surface-polygon (list (xy 0 0) (xy 2 0) (xy 0 3) (xy 0 0)))", [0, 0, 0], [2, 3, 0]],
  ["(circle 2)", [-2, -2, 0], [2, 2, 0]],
  ["(surface-circle (loc-from-o-vz (x 1) (vx)) 2)", [1, -2, -2], [1, 2, 2]],
  ["(arc (u0) 2 pi/2 pi/2)", [-2, 0, 0], [0, 2, 0]],
  ["(surface-arc (xy 1 1) 2 pi/4 pi/2)", [1 - SQRT2, 1, 0], [1 + SQRT2, 3, 0]],
  ["(surface-arc (u0) 1 1 2pi)", [-1, -1, 0], [1, 1, 0]],
  ["(require (planet aml/rosetta:1:=48)) (surface-arc (u0) 1 pi/2 pi)", [-1, 0, 0], [0, 1, 0]],
  ["(rectangle-surface (xy 3 3) (xy 1 4))", [1, 3, 0], [3, 4, 0]],
  ["(regular-polygon 4 (u0) 1)", [-SQRT2, -SQRT2, 0], [SQRT2, SQRT2, 0]],
  ["(polygon (regular-polygon-vertices 4 (z 2) 1 0 #t))", [-1, -1, 2], [1, 1, 2]],
  ["(box (x 1) 2)", [1, 0, 0], [3, 2, 2]],
  ["(box 1 -2 3)", [0, -2, 0], [1, 0, 3]],
  ["(box (loc-from-o-phi (u0) pi/4) (xyz 2 0 1))", [0, -1, 0], [2, 1, 1]],
  ["(scaling 2 (box (x 1) 1 2 3))", [2, 0, 0], [4, 4, 6]],
  ["(right-cuboid (u0) 2 4 3)", [-1, -2, 0], [1, 2, 3]],
  ["(right-cuboid (u0) 2 4 (z 3))", [-2, -1, 0], [2, 1, 3]],
  ["(right-cuboid (u0) 2 4 (y 3) pi/2)", [-2, 0, -1], [2, 3, 1]],
  ["(cylinder (x 1) 2 (x 4))", [1, -2, -2], [4, 2, 2]],
  ["(cylinder (u0) 1 (u0))", [-1, -1, 0], [1, 1, 0]],
  ["(cone (u0) 1 -2)", [-1, -1, -2], [1, 1, 0]],
  ["(cone-frustum (u0) 1 (y 2) 3)", [-3, 0, -3], [3, 2, 3]],
  ["(transform (box) (world-transformation (+x (loc-from-o-phi (z 1) pi/2) 2)))", [-1, 2, 1], [0, 3, 2]],
  ["(torus)", [-1.5, -1.5, -0.5], [1.5, 1.5, 0.5]],
  ["(regular-prism 4 (z 1) 1 pi/4 2)", [-1, -1, 1], [1, 1, 3]],
  ["(irregular-prism (list (u0) (x 1) (y 1)) (vxz 1 2))", [0, 0, 0], [2, 1, 2]],
  ["(pipe (list (u0) (x 2) (xy 2 2)) 1/2)", [-0.5, -0.5, -0.5], [2.5, 2.5, 0.5]],
])("%s spans %j to %j", expectBounds);

test("a surface- twin is filled", async () => {
  const { shapes } = await runScript("(circle) (surface-circle) (surface (line (u0) (x 1) (y 1) (u0)))");
  expect(shapes.map((shape) => shape.node.form.kind)).toEqual(["curve", "region", "region"]);
});

test("predicates and accessors give back what a shape was made from", async () => {
  const text = `(define c (circle (xy 1 2) 1/2))
    (list (circle? c) (sphere? c) (circle? 1) (circle-radius c) (cy (circle-center c)) (map cx (line-vertices (line (x 3) (x 4)))))`;
  expect(await outputOf(text)).toBe("'(#t #f #f 1/2 2 (3 4))");
  expect((await failureOf("(circle-radius (box))")).message).toBe(
    "circle-radius: expects a shape made by circle, but got #<box>",
  );
});
