import { expect, test } from "vitest";
import { failureOf, outputOf } from "../testing/scripts.ts";

test.each([
  "#lang racket/base\n(+ 1 2)",
  "#! /usr/bin/env racket\n#lang scheme ; old\n(+ 1 2)",
  "#!racket\n(+ 1 2)",
  "#lang planet aml/rosetta:1:=48\n(cx (x 3))",
  "(module plan mzscheme (#%module-begin (define n 3) n))",
  ';; The first lines were inserted by DrRacket.\n#reader(lib "htdp-beginner-reader.ss" "lang")((modname a))\n(check-expect 1 1) 3',
])("%j runs", async (text) => {
  expect(await outputOf(text)).toBe("3");
});

test("typed Racket runs without its annotations", async () => {
  const text = `#lang typed/racket
    (define-type Span (U Integer Float))
    (struct (A) bay ([span : A]) #:transparent)
    (: scaled (->* (Span) (Span #:plus Span) Span))
    (define (scaled [x : Span] [k : Span 2] #:plus [more : Span 0]) : Span (+ (* k x) more))
    (define (total . [xs : Integer *]) (apply + xs))
    (define n : Integer 2)
    (list (scaled n #:plus 1) (total 1 2) (bay (ann 4 Span)) '(a : b)
          (for/list : (Listof Integer) ([i : Integer n]) ((lambda: ([j : Integer]) (* j j)) i))
          (let loop : Integer ([i : Integer 0]) (if (< i 3) (loop (+ i 1)) (cast i Integer))))`;
  expect(await outputOf(text)).toBe("(list 5 3 (bay 4) '(a : b) '(0 1) 3)");
});

test.each([
  ['#reader(lib"read.ss""wxme")WXME0108 ## \n#|\n   This file uses the GRacket editor format.\n|#\n 32 7 #"wxtext\\0"'],
  ["WXME0105\0\0\0\x07wxtext\0"],
])("DrRacket's binary format is refused with the way to save as text", async (text) => {
  const { message, hint, places } = await failureOf(text);
  expect(`${places} ${message} ${hint}`).toMatch(/^1:1 .*binary format.*Save Definitions As Text/);
});
