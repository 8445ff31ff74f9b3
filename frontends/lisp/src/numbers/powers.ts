import { expected, Fault } from "../runtime/faults.ts";
import type { Value } from "../runtime/values.ts";
import { divide, double, exact, less, real } from "./arithmetic.ts";
import { pow } from "./elementary.ts";
import { numberText } from "./text.ts";
import {
  denominatorOf,
  type Exact,
  float,
  fraction,
  integer,
  isExact,
  isExactInteger,
  numeratorOf,
  Ratio,
  type Real,
} from "./tower.ts";

const MOST_BITS = 1e8;

/** Applies a function of doubles, refusing an argument for which Racket would answer with a complex number. */
export function realResult(operate: (x: number) => number, argument: Value): Real {
  const result = operate(double(argument));
  if (!Number.isNaN(result) || !Number.isFinite(double(argument))) return float(result);
  throw new Fault(`the result for ${numberText(real(argument))} is a complex number, and Stele's Lisp has none`, {
    hint: "If rounding took the argument out of range, clamp it with min or max.",
  });
}

/** Exact when the argument is an exact square. */
export function squareRoot(value: Value): Real {
  if (Number.isInteger(value)) {
    const root = Math.sqrt(value as number);
    if (Number.isInteger(root) && root * root === value) return root;
  } else if (isExact(value) && !less(value, 0)) {
    const [top, bottom] = [integerRoot(numeratorOf(value)), integerRoot(denominatorOf(value))];
    if (top * top === numeratorOf(value) && bottom * bottom === denominatorOf(value)) return fraction(top, bottom);
    // A bignum may be beyond the largest double when its root is not.
    if (double(value) === Infinity) return float(double(fraction(top, bottom)));
  }
  return realResult(Math.sqrt, value);
}

/** The floor of the square root, by Newton's method. */
export function integerRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(Math.ceil(value.toString(2).length / 2));
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}

export function power(base: Value, exponent: Value): Real {
  const [x, y] = [double(base), double(exponent)];
  if (exponent === 0 || base === 1) return 1;
  if (isExact(base) && isExactInteger(exponent)) return exactPower(base, BigInt(exponent));
  if (exponent instanceof Ratio && y === 0.5) return squareRoot(base);
  if (base === 0 && y !== 0) return y > 0 ? 0 : divide(1, 0);
  return Number.isNaN(y) ? y : realResult(() => pow(x, y), base);
}

function exactPower(base: Exact, exponent: bigint): Real {
  if (exponent < 0n) return divide(1, exactPower(base, -exponent));
  const [top, bottom] = [numeratorOf(base), denominatorOf(base)];
  const bitsPerFactor = ((top < 0n ? -top : top) * bottom).toString(2).length - 1;
  if (bitsPerFactor * Number(exponent) > MOST_BITS) {
    throw new Fault("the result is too large to hold exactly", { hint: "Use a float, such as 2.0, as the base." });
  }
  return bottom === 1n ? integer(top ** exponent) : new Ratio(top ** exponent, bottom ** exponent);
}

/** The greatest n for which 10^n is no more than a number above zero. */
export function orderOfMagnitude(value: Value): number {
  const size = less(0, value) ? exact(value) : expected("a number above 0", value);
  const guess = numeratorOf(size).toString().length - denominatorOf(size).toString().length;
  return less(size, power(10, guess)) ? guess - 1 : guess;
}
