import type { Value } from "../runtime/values.ts";
import { add, double, less, negate } from "./arithmetic.ts";
import { float, integer, isExactInteger, Ratio, type Real } from "./tower.ts";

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
