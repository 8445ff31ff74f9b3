import { expect, test } from "vitest";
import { expectBounds, outputOf, runScript } from "../testing/scripts.ts";

test.each<[string, number[], number[]]>([
  ["(move (box))", [1, 0, 0], [2, 1, 1]],
  ["(move (list (box) (box (z 1))) (xy 1 2))", [1, 2, 0], [2, 3, 2]],
  ["(move uz (box))", [0, 0, 1], [1, 1, 2]],
  ["(rotate (box 2 1 1))", [-1, 0, 0], [0, 2, 1]],
  ["(rotate (box) pi (y 2) (xy 1 2))", [0, 3, -1], [1, 4, 0]],
  ["(rotate pi/2 ux (box 1 2 3))", [0, -3, 0], [1, 0, 2]],
  ["(scale (box) 3 (uxyz))", [-2, -2, -2], [1, 1, 1]],
  ["(scale 2 (box))", [0, 0, 0], [2, 2, 2]],
  ["(mirror (box (z 1)))", [0, 0, -2], [1, 1, 2]],
  ["(union-mirror (box) (x 3) (vx))", [0, 0, 0], [6, 1, 1]],
  ["(extrusion (surface-circle (loc-from-o-vz (u0) (vy))) 3)", [-1, 0, -1], [1, 3, 1]],
  ["(extrusion (rectangle) (vxz 1 2))", [0, 0, 0], [2, 1, 2]],
  ["(extrude 3 (vz -9) (surface-rectangle))", [0, 0, -3], [1, 1, 0]],
  ["(surface (join (arc) (line (x -1) (x 1))))", [-1, 0, 0], [1, 1, 0]],
  ["(slice (union (box) (box (z 5))) (z 3))", [0, 0, 0], [1, 1, 1]],
  ["(intersection (universal-shape) (list (box)) (half-space (z 3)))", [0, 0, 0], [1, 1, 1]],
  ["(union (empty-shape) (list (list (box)) '()))", [0, 0, 0], [1, 1, 1]],
])("%s spans %j to %j", expectBounds);

test("a leading list is spliced into a subtraction, not united", async () => {
  const [{ node }] = (await runScript("(subtraction (list (box) (sphere)) (cone))")).shapes;
  expect(node.operands.map((operand) => operand.node.call.word)).toEqual(["box", "sphere", "cone"]);
});

test("the result of an operation gives back what it was made from", async () => {
  const text = `(define (show . values) (displayln values))
    (show (union-shapes (union (box) (list (sphere)))) (cx (move-v (move (box) (vx 3)))) (scale-s (scale 2 (box))))
    (let ([s (sweep (line (u0) (z 1)) (circle))]) (show (sweep-path s) (sweep-profile s) (sweep-scale s)))
    (show (extrusion-dir (extrusion (circle) 1/2)) (cz (rotate-p1 (rotate (box) 1 (z 2)))) (mirror-copy? (mirror (box))))`;
  expect(await outputOf(text)).toBe("((#<box> #<sphere>) 3 2)\n(#<line> #<circle> 1)\n(1/2 3 #t)");
});
