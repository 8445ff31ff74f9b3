import { expect, test } from "vitest";
import { written } from "../runtime/printer.ts";
import { failureOf } from "../testing/scripts.ts";
import { read } from "./reader.ts";
import { datumOf, type ListSyntax } from "./syntax.ts";

test.each([
  ["#lang racket\n[a {b}]", "(a (b))"],
  ["a ; b\n#| c #| d |# |# #;#;(e) f g", "a g"],
  ["(a #;b)", "(a)"],
  ["(a . (b . c)) (1 . < . 2)", "(a b . c) (< 1 2)"],
  ["'a `(,b ,@c)", "(quote a) (quasiquote ((unquote b) (unquote-splicing c)))"],
  ["+x -c /c v.v 2pi -pi/2 ... 1+ pátio", "+x -c /c v.v 2pi -pi/2 ... 1+ pátio"],
  ["2/4 .5 -3. 1E2 #true #f #:key #(1)", "1/2 0.5 -3.0 100.0 #t #f #:key #(1)"],
  ["(#\\( #\\) #\\; #\\space #\\u41)", "(#\\( #\\) #\\; #\\space #\\A)"],
  ['"a\\tb\\\\ ; )"', '"a\\tb\\\\ ; )"'],
  ['#reader(lib "htdp-beginner-reader.ss" "lang")((modname a)) b', "b"],
])("reads %j", (text, expected) => {
  expect(
    read(text, "a.rkt")
      .map((form) => written(datumOf(form)))
      .join(" "),
  ).toBe(expected);
});

test("lines and columns count from 1, across strings and comments", () => {
  const [list] = read('#| \n |# (a "\n"\n   b)', "a.rkt") as ListSyntax[];
  expect([list, ...list.items].map(({ at }) => [at.line, at.column])).toEqual([
    [2, 5],
    [2, 6],
    [2, 8],
    [4, 4],
  ]);
});

test.each([
  ["(a (b)", "1:1", /never closed/],
  ["(define (f)\n  (g 1)\n\n(define (h) 2)", "1:1", /never closed/],
  ["(define (f)\n  (let ([a 1]\n    (+ a 1)))", "2:8", /never closed/],
  ["(define (f)\n  (g 1))\n  (g 2))", "2:8", /too early/],
  ["(define (f x)\n  (if x\n      (g 1))\n      (g 2)))", "3:12", /too early/],
  ["(a))", "1:4", /closes nothing/],
  ["(let ([a 1)) a)", "1:11", /does not match the \[ at line 1, column 7/],
  ['(a "b)', "1:4", /string never ends/],
  ['"C:\\Plans"', "1:1", /unknown escape/],
  ["a #| b", "1:3", /comment never ends/],
  ["(a ')", "1:4", /nothing follows/],
  ["(a . b c)", "1:4", /dot/],
  ["1/0", "1:1", /zero/],
  ["#s(a)", "1:1", /lacks Racket's literals of prefab structs/],
  ["#lang scribble/base", "1:1", /lacks #lang scribble\/base/],
])("refuses %j at %s", async (text, place, message) => {
  expect(await failureOf(text)).toMatchObject({ places: [place], message: expect.stringMatching(message) });
});
