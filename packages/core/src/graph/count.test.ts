import { expect, test } from "vitest";
import { box, move, startRun } from "../index.ts";

test("the five millionth shape is made, and the next is refused", () => {
  startRun().shapesMade = 4_999_996;
  const pair = [box(1, 1, 1), box(2, 2, 2)];
  expect(move(pair, [1, 0, 0])).toHaveLength(2);
  expect(() => box(1, 1, 1)).toThrow("the limit is 5 million");
});

test("a script whose shapes fill the memory is told so", () => {
  Object.assign(startRun(), { shapesMade: 999_999, hasMemory: () => false });
  expect(() => box(1, 1, 1)).toThrow("memory is full at 1,000,000 shapes");
});
