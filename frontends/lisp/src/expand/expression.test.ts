import { expect, test } from "vitest";
import { failureOf } from "../testing/scripts.ts";

test.each([
  ["(define (unused) (spehre))", "2:19", "spehre is not defined", "Did you mean sphere?"],
  ["(let ([height 1]) heigth)", "2:19", "heigth is not defined", "Did you mean height?"],
  ["(let ([a 1] [b a]) b)", "2:16", "a is not defined", "let*"],
  ["(λ (n) (list n+1))", "2:14", "n+1 is not defined", "(+ n 1)"],
  ["(define (f)\n  (list 1)\n(define (g) 2))", "4:1", "inside the form that starts on line 2", "missing above"],
  ["(define f (case-lambda [() 0] [(a b) 2])) (λ () (f 1))", "2:49", "f: no clause takes 1", "(f) or (f a b)"],
  ["(define a 1) (define a 2)", "2:22", "a is defined twice", "line 2"],
  ["(lambda (a a) a)", "2:12", "a is defined twice", "Rename"],
  ["(define (f a [b 1]) a) (λ () (f))", "2:30", "f: expects 1 or 2 arguments, but got 0", "(f a [b])"],
  ["(λ () (cons 1))", "2:7", "cons: expects 2 arguments, but got 1", "(cons first rest)"],
  ["(define (f #:width w) w) (f #:widht 1)", "2:26", "f: has no keyword #:widht", "#:width"],
  ["(define (f #:width w) w) (f)", "2:26", "f: needs #:width", "(f #:width w)"],
  ["(if 1 2)", "2:1", "if: has no else part", "(if test then else)"],
  ["(let ([a]) a)", "2:7", "let: expects [name value], but found (a)", "(let ([name value] ...)"],
  ["(define (f) (define a 1))", "2:13", "needs an expression", "(define"],
  ["(+ 1 (define a 1))", "2:6", "a definition is not allowed", "let"],
  ["(map and '(1))", "2:6", "and is syntax", "(and expression ...)"],
  ["(set! pi 3)", "2:7", "pi is built in", "Define"],
  ["(xy 1, 2)", "2:6", "comma", "spaces"],
  ["(define-syntax-rule (m a) a) (m)", "2:30", "m: no rule", "(m a)"],
  ["(define-syntax-rule (m) (m)) (m)", "2:30", "never stops expanding", "rule"],
  ['(process "ls")', "2:2", "lacks process, from Racket's access to the shell", "outside Stele"],
  ["(in-generator 1)", "2:2", "lacks in-generator", "stream"],
  ["(make-posn 1 2)", "2:2", "lacks make-posn, from the teaching languages", "xy"],
  ["(define-syntax (m s) s)", "2:1", "lacks macros that are procedures", "syntax-rules"],
])("%s is refused before anything runs", async (text, place, message, hint) => {
  const failure = await failureOf(`(display "ran")\n${text}`);
  expect(failure).toMatchObject({
    output: "",
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  });
  expect(failure.places[0]).toBe(place);
});
