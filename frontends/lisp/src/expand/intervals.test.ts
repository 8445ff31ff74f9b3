import { expect, test } from "vitest";
import { failureOf, outputOf } from "../testing/scripts.ts";

test.each([
  ["(: < 1 .. 3 .. 7 >)", "'(1 4 7)"],
  ["(: < 1 .. 3 .. 7 <)", "'(1 4)"],
  ["(: > 1 .. 3 .. 8 <)", "'(4 7)"],
  ["(: < 3 .. -1 .. 1 >)", "'(3 2 1)"],
  ["(: < 3 .. 1 .. 1 >)", "'()"],
  ["(: < 1 .. 3 >)", "'(1 2 3)"],
  ["(: < 0 .. < 3 > .. 1 >)", "'(0 1/3 2/3 1)"],
  ["(: < 0 .. < 2 > .. 1.0 <)", "'(0 0.5)"],
  ["(: < 0 .. 0.1 .. 0.3 >)", "'(0 0.1 0.2 0.3)"],
  ["(for/and ([n (in-range 1 200)]) (= n (length (: < 0 .. (/ 2pi n) .. 2pi <))))", "#t"],
])("%s is %s", async (text, output) => {
  expect(await outputOf(text)).toBe(output);
});

test.each([
  ["(: < 0 .. 0 .. 1 >)", "a step other than zero"],
  ["(: < 0 .. < 0 > .. 1 >)", "at least one step"],
  ["(: < 0 .. 1 .. +inf.0 >)", "more than 10 million"],
  ["(: < 0 1 .. 2 >)", "expects .."],
])("%s is refused", async (text, message) => {
  expect((await failureOf(text)).message).toContain(message);
});
