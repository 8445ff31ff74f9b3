import type { Value } from "../runtime/values.ts";
import { absolute, add, divide, double, exact, inexact, less, negate, subtract } from "./arithmetic.ts";
import { float, integer, isExact, isExactInteger, Ratio, type Real } from "./tower.ts";

export function floor(value: Value): Real {
  if (isExactInteger(value)) return value;
  if (!(value instanceof Ratio)) return float(Math.floor(double(value)));
  return integer(value.numerator / value.denominator - (value.numerator < 0n ? 1n : 0n));
}

export function ceiling(value: Value): Real {
  return negate(floor(negate(value)));
}

export function truncate(value: Value): Real {
  return less(value, 0) ? ceiling(value) : floor(value);
}

/** A tie goes to the even neighbour. */
export function round(value: Value): Real {
  if (isExactInteger(value)) return value;
  if (value instanceof Ratio) {
    const nearest = floor(add(value, new Ratio(1n, 2n))) as number | bigint;
    return value.denominator === 2n && BigInt(nearest) % 2n !== 0n ? add(nearest, -1) : nearest;
  }
  const nearest = Math.round(double(value));
  return float(nearest - double(value) === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
}

/** The simplest fraction within `tolerance` of a number. */
export function rationalize(value: Value, tolerance: Value): Real {
  const [middle, reach] = [absolute(exact(value)), absolute(exact(tolerance))];
  const size = less(reach, middle) ? simplestBetween(subtract(middle, reach), add(middle, reach)) : 0;
  const result = less(value, 0) ? negate(size) : size;
  return isExact(value) && isExact(tolerance) ? result : inexact(result);
}

/** By continued fractions, for 0 < low <= high. */
function simplestBetween(low: Real, high: Real): Real {
  if (!less(high, ceiling(low))) return ceiling(low);
  const whole = floor(low);
  return add(whole, divide(1, simplestBetween(divide(1, subtract(high, whole)), divide(1, subtract(low, whole)))));
}
