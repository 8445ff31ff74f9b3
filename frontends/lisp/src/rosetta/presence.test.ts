import { expect, test } from "vitest";
import { outputOf } from "../testing/scripts.ts";

const drawnAfter = (text: string) => outputOf(`(let () ${text} (displayln (all-shapes)))`);

test.each([
  ["(define s (virtual (box) (sphere))) (shape-ref (cadr s))", "(#<sphere>)"],
  ["(define b (box)) (parameterize ([immediate-mode? #f]) (move b (vx)) (sphere))", "(#<box>)"],
  ["(realize (parameterize ([immediate-mode? #f]) (union (box) (sphere))))", "(#<union>)"],
  ["(define b (box)) (hide-shape b) (hide-shape (sphere)) (show-shape b)", "(#<box>)"],
  ['(box) (with-current-layer "A" (sphere) (cone)) (delete-all-shapes-in-layer "A")', "(#<box>)"],
  ['(box) (with-current-layer "A" (sphere)) (delete-shapes (all-shapes-in-layer "0"))', "(#<sphere>)"],
])("%s leaves %s", async (text, drawn) => {
  expect(await drawnAfter(text)).toBe(drawn);
});
