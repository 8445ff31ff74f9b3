import { readdirSync, readFileSync } from "node:fs";
import { exactBounds, membersOf, UsageError } from "@stele/core";
import { describe, expect, test } from "vitest";
import { expectBox, placesOf, runScript } from "./testing/scripts.ts";

const kindsIn = async (text: string) => (await runScript(text)).shapes.map((shape) => shape.node.call.word);

describe("the model", () => {
  test("is what was made and not used", async () => {
    expect(await kindsIn("(define (f) (subtraction (box) (sphere)) (cone) 1) (define n (f))")).toEqual([
      "subtract",
      "cone",
    ]);
  });

  test("keeps an operand that a top-level expression returns, once", async () => {
    expect(await kindsIn("(define s (sphere)) s (move (box) (vx)) (union s s) (list s (vector s))")).toEqual([
      "sphere",
      "box",
      "union",
    ]);
  });

  test("keeps the argument of an accessor or of a copying mirror", async () => {
    expect(await kindsIn("(define s (sphere)) (sphere-radius s) (mirror s)")).toEqual(["sphere", "sphere"]);
    expect(await kindsIn("(mirror (sphere) (u0) (vz) #f)")).toEqual(["sphere"]);
  });

  test("loses what is deleted or virtual", async () => {
    expect(await kindsIn("(sphere) (delete-all-shapes) (define b (box)) (cone) (delete-shape b)")).toEqual(["cone"]);
    expect(await kindsIn("(define unseen (virtual (sphere) (box))) (torus)")).toEqual(["torus"]);
  });

  test("is undefined only if no shape was made", async () => {
    expect(await (await runScript("(xyz 1 2 3)")).script.model()).toBeUndefined();
    expect(await (await runScript("(box) (delete-all-shapes)")).script.model()).toEqual([]);
  });

  test("does not leak from one run to the next", async () => {
    await runScript('(current-layer "Old") (current-cs (translated-cs 5 0 0)) (sphere)');
    const { shapes } = await runScript("(box)");
    expect(shapes.map((shape) => shape.tags)).toEqual([{}]);
    expectBox(exactBounds(shapes), [
      [0, 0, 0],
      [1, 1, 1],
    ]);
  });
});

test("top-level values print, but not shapes, what holds them, or void", async () => {
  expect((await runScript("(box) (list 1 (list (sphere))) (void) (values 2 (cone)) '(a)")).output).toBe("2\n'(a)\n");
});

describe("a named model", () => {
  const text = `(define post (box (u0) 1 1 3)) (define pair (list post (sphere))) (define height 3)
    (define (tower) (cone) (torus) (void)) (define (nothing) 1) (define (sized n) (sphere n))`;

  test("is a shape, a list of shapes, or what a function draws", async () => {
    const { script } = await runScript(text);
    const kinds = async (name?: string) => membersOf(await script.model(name)).map((shape) => shape.node.call.word);
    expect(script.names).toEqual(["post", "pair", "tower", "nothing"]);
    expect(await kinds("post")).toEqual(["box"]);
    expect(await kinds("tower")).toEqual(["cone", "torus"]);
    expect(await kinds("pair")).toEqual(["box", "sphere"]);
    expect(await kinds()).toEqual(["box", "sphere"]);
  });

  test("must exist, and draw", async () => {
    const { script } = await runScript(text);
    await expect(script.model("towr")).rejects.toBeInstanceOf(UsageError);
    await expect(script.model("nothing")).rejects.toThrow("makes no shape");
  });
});

test("a shape knows the call that made it and its callers, through tail calls, map and macros", async () => {
  const { shapes } = await runScript(`(define (post p) (cylinder p))
(define (row) (map post (list (u0))))
(define-syntax-rule (twice e) (begin (row) e))
  (twice 1)`);
  expect(placesOf(shapes[0].node.call.source)).toEqual(["1:18", "2:15", "3:38", "4:3"]);
});

const EXAMPLES = new URL("../../../examples/", import.meta.url);

test.each(readdirSync(EXAMPLES).filter((name) => name.endsWith(".rkt")))("the example %s draws", async (name) => {
  expect((await runScript(readFileSync(new URL(name, EXAMPLES), "utf8"))).shapes).not.toHaveLength(0);
});
