import { expect, test } from "vitest";
import { defaultScale, scaleInWords } from "./scale.ts";

// Inside its margins, A3 is 410 by 287 mm.
test.each([
  ["mm", 9000, 9000, "1:1"],
  ["in", 9000, 9000, "1:1"],
  ["m", 0, 0, "1:1"],
  ["m", 20_500, 14_350, "1:50"],
  ["m", 14_350, 20_500, "1:50"],
  ["m", 20_600, 1000, "1:100"],
  ["ft", 14_400, 14_400, "1:100"],
  ["m", 8e6, 1, "1:20000"],
] as const)("a model in %s of %d by %d mm is drawn at %s", (units, width, height, words) => {
  expect(scaleInWords(defaultScale(units, width, height))).toBe(words);
});

test("an enlargement is worded with its larger number first", () => expect(scaleInWords(2.5)).toBe("2.5:1"));
