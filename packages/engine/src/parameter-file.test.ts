import type { SteleError } from "@stele/core";
import { expect, test } from "vitest";
import { parseParameters } from "./parameter-file.ts";

function complaintAbout(text: string): string {
  try {
    return `accepted ${parseParameters(text, "p.json").size}`;
  } catch (error) {
    const { message, source } = error as SteleError;
    const [{ line, column }] = source?.() ?? [];
    return `${line}:${column}: ${message}`;
  }
}

test("values keep their JSON types", () => {
  expect(Object.fromEntries(parseParameters('{ "a": 1.5, "b": "a", "c": [1, 2] }', "p.json"))).toEqual({
    a: 1.5,
    b: "a",
    c: [1, 2],
  });
});

test.each([
  ['{\n  "a": 1.5e3, "t": true,\n  "b": NaN\n}', '3:8: this is not valid JSON: "NaN" cannot stand here'],
  ['{\n  "a": 1,\n}', "3:1: this is not valid JSON: a comma follows the last value"],
  ['{\n  // floors\n  "a": 1\n}', "2:3: this is not valid JSON: JSON has no comments"],
  ['{ "a": "\\u00e9\\n", b: 1 }', '1:20: this is not valid JSON: "b" cannot stand here'],
  ['{ "a": -1', "1:10: this is not valid JSON: it ends too soon"],
  [" \n", "1:1: the file is empty"],
  ["[1]", "1:1: the file holds [1], not an object"],
  ['{ "a": 1,\n  "a": 2 }', '2:3: "a" is given twice'],
])("%j is refused at its fault", (text, complaint) => {
  expect(complaintAbout(text)).toBe(complaint);
});
