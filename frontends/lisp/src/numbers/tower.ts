/**
 * Racket's real numbers, in four representations chosen so that everyday arithmetic allocates nothing:
 *
 * - a whole JS number is an exact integer, and always a safe one;
 * - any other JS number (0.5, NaN, Infinity) is a float;
 * - a `WholeFloat` is a float that would otherwise pass for an integer (2.0, -0.0, 1e30);
 * - a bigint is an exact integer beyond the safe range, and a `Ratio` an exact fraction.
 */
export type Real = number | bigint | WholeFloat | Ratio;
export type Integer = number | bigint;
export type Exact = Integer | Ratio;

export class WholeFloat {
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** In lowest terms, with a denominator above 1. Make one with `fraction`. */
export class Ratio {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function float(value: number): Real {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

export function integer(value: bigint): Integer {
  return value <= LARGEST_SAFE && value >= -LARGEST_SAFE ? Number(value) : value;
}

export function fraction(numerator: bigint, denominator: bigint): Exact {
  const common = greatestDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return denominator === common ? integer(numerator / common) : new Ratio(numerator / common, denominator / common);
}

export function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b > LARGEST_SAFE || -b > LARGEST_SAFE) [a, b] = [b, a % b];
  if (b === 0n) return a < 0n ? -a : a;
  // The rest fits in doubles, which are many times faster.
  let divisor = Number(b);
  for (let rest = Number(a % b); rest !== 0; ) {
    const next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return BigInt(Math.abs(divisor));
}

export function isReal(value: unknown): value is Real {
  return (
    typeof value === "number" || value instanceof WholeFloat || value instanceof Ratio || typeof value === "bigint"
  );
}

export function isExactInteger(value: unknown): value is Integer {
  return Number.isInteger(value) || typeof value === "bigint";
}

export function isExact(value: unknown): value is Exact {
  return isExactInteger(value) || value instanceof Ratio;
}

/** Racket's `integer?`, which 2.0 satisfies. */
export function isWhole(value: unknown): value is Integer | WholeFloat {
  return isExactInteger(value) || value instanceof WholeFloat;
}

export function numeratorOf(value: Exact): bigint {
  return value instanceof Ratio ? value.numerator : BigInt(value);
}

export function denominatorOf(value: Exact): bigint {
  return value instanceof Ratio ? value.denominator : 1n;
}

/** The nearest double. */
export function toDouble(value: Real): number {
  if (typeof value === "number") return value;
  if (value instanceof WholeFloat) return value.value;
  return value instanceof Ratio ? ratioToDouble(value) : Number(value);
}

function ratioToDouble({ numerator, denominator }: Ratio): number {
  const size = numerator < 0n ? -numerator : numerator;
  if (size <= LARGEST_SAFE && denominator <= LARGEST_SAFE) return Number(numerator) / Number(denominator);
  // Divide to 64 bits, and keep any remainder in the last one, so that the result is rounded only once.
  const shift = 64 - size.toString(2).length + denominator.toString(2).length;
  const [top, bottom] = shift > 0 ? [size << BigInt(shift), denominator] : [size, denominator << BigInt(-shift)];
  const digits = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
  const half = Math.trunc(shift / 2);
  return (numerator < 0n ? -digits : digits) * 2 ** -half * 2 ** (half - shift);
}

/** The exact value of a finite double. */
export function exactOf(value: number): Exact {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return fraction(BigInt(value), denominator);
}
