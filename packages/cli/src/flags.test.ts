import { expect, test } from "vitest";
import { outputFile, parameter, scale, seconds, wholeNumber } from "./flags.ts";

test("a scale is paper over model", () => {
  expect(["1:50", "1/50", "2 : 1", "1:2.5"].map(scale)).toEqual([1 / 50, 1 / 50, 2, 1 / 2.5]);
});

test.each(["50", "1:0", "-1:5", "1:2:3", "1:1,000", ""])("the scale %j is refused", (text) => {
  expect(() => scale(text)).toThrow("1:50");
});

test("a parameter splits at its first equals sign, and joins the earlier ones", () => {
  expect(parameter("b = x=y", parameter("a=1"))).toEqual([
    ["a", "1"],
    ["b", "x=y"],
  ]);
  expect(() => parameter("=1")).toThrow("NAME=VALUE");
});

test("numbers are plain decimals", () => {
  expect([seconds(".5"), wholeNumber("48")]).toEqual([0.5, 48]);
  for (const text of ["", "0x10", "5s", "Infinity"]) {
    expect(() => seconds(text)).toThrow("seconds");
    expect(() => wholeNumber(text)).toThrow("whole number");
  }
});

test("an output needs a name", () => {
  expect(() => outputFile("")).toThrow("name");
});
