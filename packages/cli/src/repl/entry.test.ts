import { expect, test } from "vitest";
import { Entry } from "./entry.ts";

function entryOf(text: string): Entry {
  const entry = new Entry();
  for (const line of text.split("\n")) entry.add(line);
  return entry;
}

test.each([
  "(a [b {c}])",
  '(a ")(" "\\"(")',
  '(a #\\( #\\; #\\")',
  "(a |(|) ; (",
  "#| ( #| |# ( |# 1",
  '(a "b\n(c")',
  "'\na",
  "a)",
  "((a]",
])("%j is complete", (text) => expect(entryOf(text).isComplete).toBe(true));

test.each(["(a", "(a) [", "(a ; )", '"a\\"', "#| #| |#", "'", "#; ; why", "(a #\\)", "|a"])("%j goes on", (text) =>
  expect(entryOf(text).isComplete).toBe(false),
);

test("on one line, an entry loses its comments but keeps its strings", () => {
  expect(entryOf('(f ; why\n   "a  ;\nb" #| c |#\n   #\\;)').oneLine).toBe('(f "a  ;\\nb" #\\;)');
});

test("the next line is indented under the innermost open bracket", () => {
  expect(["(define (f x)", "(f\n  (g (h)", "(let [", '(f "a'].map((text) => entryOf(text).indent)).toEqual([
    2, 4, 6, 0,
  ]);
});
