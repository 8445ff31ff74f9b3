import { expect, test } from "vitest";
import { outputOf } from "../testing/scripts.ts";

test("a value takes the colour between the two nearest of a scheme", async () => {
  const text = `(define scheme (list (rgb 0 0 0) (rgb 200 100 0) (rgb 0 0 40)))
    (for ([value '(-5 15 20 25 99)]) (display (color-in-range value 10 30 scheme)))`;
  expect(await outputOf(text)).toBe("#<rgb 0 0 0>#<rgb 100 50 0>#<rgb 200 100 0>#<rgb 100 50 20>#<rgb 0 0 40>");
});
