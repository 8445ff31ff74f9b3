import { expect, test } from "vitest";
import { PROGRAMS } from "./testing/programs.ts";
import { failureOf, outputOf, runScript } from "./testing/scripts.ts";

test.each(PROGRAMS)("$name prints what Racket printed", async ({ text, output }) => {
  expect((await runScript(text)).output).toBe(output);
});

test("a script may redefine what it imports, and other words keep their meaning", async () => {
  const text = `(require rosetta) (define (union a b) (+ a b)) (define x 3) (define (first xs) 'mine)
    (list (union x 4) (first 0) (second '(1 2)) (union? (union-mirror (box))))`;
  expect(await outputOf(text)).toBe("'(7 mine 2 #t)");
});

test("require can prefix and rename", async () => {
  const text =
    "(require (prefix-in r: rosetta) (only-in racket/list [last final]) (except-in racket first)) (r:cx (r:xy (final '(1 2)) 0))";
  expect(await outputOf(text)).toBe("2");
});

test("JavaScript's names mean nothing to a script, and its text never becomes code", async () => {
  for (const name of ["globalThis", "constructor", "__proto__", "imports", "arguments"]) {
    expect((await failureOf(name)).message).toBe(`${name} is not defined`);
  }
  expect(await outputOf('(define (|a"); throw 1; //| #:|"]| v0) v0) (|a"); throw 1; //| #:|"]| "`\\n")')).toBe(
    '"`\\n"',
  );
});
