import { expect, test } from "vitest";
import { outputOf } from "../testing/scripts.ts";

const MODULUS = 2 ** 31 - 1;
const FIRST = (12345 * 16807) % MODULUS;
const SECOND = (FIRST * 16807) % MODULUS;

test("an exact integer limit takes the state's remainder, and any other scales it", async () => {
  expect(await outputOf("(random 1000) (random 1000.0)")).toBe(`${FIRST % 1000}\n${1000 * (SECOND / MODULUS)}`);
});

test("an empty range does not advance the generator", async () => {
  expect(await outputOf("(random-range 4 4) (random-range 10 20)")).toBe(`4\n${10 + (FIRST % 10)}`);
});

test("the seed is the state", async () => {
  expect(await outputOf("(random-seed! 2) (random 100000)")).toBe(String(2 * 16807));
});

test("racket/base has the same generator", async () => {
  expect(await outputOf("(require (prefix-in base- racket/base)) (list (base-random 100) (random 100))")).toBe(
    "'(15 24)",
  );
});
