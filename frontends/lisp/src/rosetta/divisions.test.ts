import { expect, test } from "vitest";
import { failureOf, outputOf } from "../testing/scripts.ts";

test.each([
  ["(division 1 2 3)", "'(1 4/3 5/3 2)"],
  ["(division 0 1.0 2)", "'(0 0.5 1.0)"],
  ["(in-period 0 6 (/ 6 2))", "'(0 2 4)"],
  ["(division 0 8 2 #t sqr)", "'(0 2 8)"],
  ["(map-division - 0 2 2 #f)", "'(0 -1)"],
  ["(map-division list 0 1 1 5 6 1)", "'(((0 5) (0 6)) ((1 5) (1 6)))"],
  ["(map-division list 0 1 1 #f 5 6 1)", "'(((0 5) (0 6)))"],
  ["(map-division list 0 1 1 #t 5 6 1 #f)", "'(((0 5)) ((1 5)))"],
  ["(map-in-period + 0 2 2 0 20 2)", "'((0 10) (1 11))"],
  ["(list (/2 3) (= -3pi/2 (* -3/2 pi)))", "'(3/2 #t)"],
])("%s is %s", async (text, expected) => {
  expect(await outputOf(text)).toBe(expected);
});

test.each(["0", "2.0", "1/2"])("%s is not a number of steps", async (count) => {
  expect((await failureOf(`(division 0 1 ${count})`)).hint).toMatch(/exact-round/);
});

test("angles convert between degrees and radians, and come back within a turn", async () => {
  const text = "(list (= (radians<-degrees 180) pi) (degrees<-radians pi/2) (= (coterminal (- 3pi)) -pi))";
  expect(await outputOf(text)).toBe("'(#t 90.0 #t)");
});
