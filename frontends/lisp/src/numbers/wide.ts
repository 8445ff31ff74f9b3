/** A number held as the sum of two doubles, for about 106 bits. `high` is the double nearest to it. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

/** Multiplying by this splits a double into halves whose products are exact (Dekker, 1971). */
const SPLITTER = 2 ** 27 + 1;

export function wide(value: number): Wide {
  return { high: value, low: 0 };
}

export function exactSum(a: number, b: number): Wide {
  const high = a + b;
  const share = high - a;
  return { high, low: a - (high - share) + (b - share) };
}

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

export function exactProduct(a: number, b: number): Wide {
  const high = a * b;
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return { high, low: a1 * b1 - high + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1) };
}

export function plus(a: Wide, b: Wide): Wide {
  const sum = exactSum(a.high, b.high);
  return exactSum(sum.high, sum.low + a.low + b.low);
}

export function times(a: Wide, b: Wide): Wide {
  const product = exactProduct(a.high, b.high);
  return exactSum(product.high, product.low + a.high * b.low + a.low * b.high);
}

export function negated({ high, low }: Wide): Wide {
  return { high: -high, low: -low };
}

export function over(a: Wide, b: Wide): Wide {
  const quotient = a.high / b.high;
  return exactSum(quotient, plus(a, times(b, wide(-quotient))).high / b.high);
}
