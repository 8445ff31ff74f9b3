import { expect, test } from "vitest";
import { failureOf, outputOf } from "../testing/scripts.ts";

test("an error gives the failing call, then its callers", async () => {
  expect(await failureOf("(define (f p) (+ 1 (car p)))\n(define (g) (f 5))\n(list (g))")).toMatchObject({
    message: "car: expects a pair, but got 5",
    hint: "Call it as (car pair).",
    places: ["1:20", "2:13", "3:7"],
  });
});

test("the chain reaches past a deep recursion", async () => {
  const text = "(define (down n) (if (= n 0) (car n) (+ 1 (down (- n 1)))))\n(list (down 500))";
  expect((await failureOf(text)).places).toEqual(["1:30", "1:43", "2:7"]);
});

test.each([
  ["(map car '(1))", "1:1", "car: expects a pair, but got 1"],
  ["(apply map (λ (n) (+ n 'a)) '((1)))", "1:19", "+: expects a number, but got 'a"],
  ["(define (f a) a) (map f '(1) '(2))", "1:18", "f: expects 1 argument, but got 2"],
  ["(map + '(1) '())", "1:1", "map: all lists must have the same length, but theirs are 1, 0"],
  ["(let ([n 3]) (n 1))", "1:14", "3 is not a procedure, so it cannot be called"],
  ["(list later) (define later 1)", "1:7", "later is used before it is defined"],
  ["(define-values (a b) 1)", "1:22", "expected 2 values, but received 1"],
  ["(for ([i 2.5]) i)", "1:10", "2.5 is not a sequence"],
  ["(struct bay (span)) (bay-span 1)", "1:21", "bay-span: expects an instance of bay, but got 1"],
  ["(list-ref '(a) 1)", "1:1", "list-ref: expects a list of at least 2 elements, but got '(a)"],
  ["(with-handlers ([string? void]) (/ 1 0))", "1:33", "/: division by zero"],
  ['(error \'wall "is ~a thick" 0)', "1:1", "wall: is 0 thick"],
  ["(raise 'up)", "1:1", "uncaught exception: 'up"],
  ["(define (f n) (+ 1 (f n))) (f 0)", "1:20", "the recursion is too deep, and may be endless"],
  ["(cone-frustum (u0) -1 2 1)", "1:1", "cone-frustum: base-radius must be zero or more, not -1"],
  ["(cylinder (u0) (z 1) 2)", "1:1", "cylinder: expects a number as the radius, but got #<xyz 0 0 1>"],
  ["(sphere (x +nan.0))", "1:1", "sphere: expects a location of finite numbers, but got #<xyz +nan.0 0 0>"],
  ["(subtract (box) (void))", "1:1", "subtract: expects a shape, but got #<void>"],
])("%s fails at %s", async (text, place, message) => {
  const failure = await failureOf(text);
  expect([failure.places[0], failure.message]).toEqual([place, message]);
  expect(failure.hint).toBeTruthy();
});

test("a tail call that was put aside still has its place", async () => {
  for (let count = 255; count < 260; count++) {
    const text = `(define (a n f) (if (= n 0) (f n) ((values a) (- n 1) f)))\n(list (a ${count} car))`;
    expect((await failureOf(text)).places[0]).toBe("1:29");
  }
});

test("hints from core are in Lisp", async () => {
  expect((await failureOf("(sphere -1)")).hint).not.toMatch(/Math\./);
  expect((await failureOf("(place (box) 1)")).hint).toBe("Call it as (place shape frame).");
});

test("a handler can catch what core refuses", async () => {
  expect(await outputOf("(with-handlers ([exn:fail? exn-message]) (sphere -1))")).toMatch(/^"sphere: radius/);
});
