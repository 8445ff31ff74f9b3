/**
 * Elementary functions that give the double nearest to the true value, all but always. Racket's come from the C library,
 * which does the same; V8's are off in the last digit for one argument in twenty, and 10.0^-5 is 9.999999999999999e-6.
 * Arguments too large or too small for the method go to V8's.
 */
import { exactProduct, exactSum, negated, over, plus, times, type Wide, wide } from "./wide.ts";

/** Tables have an entry for each multiple of this. What is left of an argument needs only a short series. */
const GRAIN = 1 / 128;
// Each constant is split into parts with few enough digits that a whole multiple of the leading ones is exact.
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const QUARTER_TURN = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];
const LARGEST_ANGLE = 1e6;
const LARGEST_EXPONENT = 650;

/** The terms x^n / n! of the series for e^x, summed with signs that repeat. */
function series(x: number, signs: readonly number[]): Wide {
  let [sum, term] = [wide(0), wide(1)];
  for (let n = 0; n < 28; n++) {
    sum = plus(sum, times(term, wide(signs[n % signs.length])));
    term = over(times(term, wide(x)), wide(n + 1));
  }
  return sum;
}

/** The series at a multiple of `GRAIN` between -1 and 1. */
function tabulated(signs: readonly number[]): (multiple: number) => Wide {
  const entries = new Array<Wide | undefined>(2 / GRAIN + 1).fill(undefined);
  return (multiple) => (entries[multiple + 1 / GRAIN] ??= series(multiple * GRAIN, signs));
}

const expAt = tabulated([1]);
const sineAt = tabulated([0, 1, 0, -1]);
const cosineAt = tabulated([1, 0, -1, 0]);

/** value + slope × r + rest, where `rest` is small enough to be a plain double. */
function extrapolated(value: Wide, slope: Wide, r: Wide, rest: number): Wide {
  const rise = exactProduct(slope.high, r.high);
  const sum = exactSum(value.high, rise.high);
  return exactSum(sum.high, rest + (sum.low + rise.low + value.low + slope.high * r.low + slope.low * r.high));
}

function wideExp(x: Wide): Wide {
  const doublings = Math.round(x.high / Math.LN2);
  const reduced = x.high - doublings * LN2[0];
  const multiple = Math.round(reduced / GRAIN);
  const r = exactSum(reduced - multiple * GRAIN, x.low - doublings * LN2[1]);
  const [entry, h] = [expAt(multiple), r.high];
  const bend = h * h * (1 / 2 + h * (1 / 6 + h * (1 / 24 + h * (1 / 120 + h * (1 / 720 + h / 5040)))));
  const { high, low } = extrapolated(entry, entry, r, entry.high * bend);
  const scale = doublings >= 0 && doublings < 31 ? 1 << doublings : 2 ** doublings;
  return { high: high * scale, low: low * scale };
}

/** One step of Newton's method from V8's answer. */
function wideLog(x: number): Wide {
  const guess = Math.log(x);
  return exactSum(guess, plus(times(wide(x), wideExp(wide(-guess))), wide(-1)).high);
}

/** The sine of an angle that is `quarters` right angles more than `x`. */
function wideSine(x: number, quarters = 0): Wide {
  const turns = Math.round(x / (Math.PI / 2));
  const reduced = exactSum(x - turns * QUARTER_TURN[0], -turns * QUARTER_TURN[1]);
  const multiple = Math.round(reduced.high / GRAIN);
  const r = exactSum(reduced.high - multiple * GRAIN, reduced.low - turns * QUARTER_TURN[2]);
  const quadrant = (turns + quarters) & 3;
  const value = quadrant & 1 ? cosineAt(multiple) : sineAt(multiple);
  const slope = quadrant & 1 ? negated(sineAt(multiple)) : cosineAt(multiple);
  const square = r.high * r.high;
  const bend = value.high * square * (-1 / 2 + square * (1 / 24 - square / 720));
  const lag = slope.high * r.high * square * (-1 / 6 + square * (1 / 120 - square / 5040));
  const result = extrapolated(value, slope, r, bend + lag);
  return quadrant & 2 ? negated(result) : result;
}

const isModest = (x: number): boolean => Math.abs(x) > 1e-100 && Math.abs(x) < 1e100;
const isPlainAngle = (x: number): boolean => isModest(x) && Math.abs(x) < LARGEST_ANGLE;

export function sin(x: number): number {
  return isPlainAngle(x) ? wideSine(x).high : Math.sin(x);
}

export function cos(x: number): number {
  return isPlainAngle(x) ? wideSine(x, 1).high : Math.cos(x);
}

export function tan(x: number): number {
  return isPlainAngle(x) ? over(wideSine(x), wideSine(x, 1)).high : Math.tan(x);
}

export function asin(x: number): number {
  const guess = Math.asin(x);
  if (!isModest(x) || !(Math.abs(x) < 1)) return guess;
  return guess - plus(wideSine(guess), wide(-x)).high / Math.cos(guess);
}

export function acos(x: number): number {
  const guess = Math.acos(x);
  return Math.abs(x) < 1 ? guess + plus(wideSine(guess, 1), wide(-x)).high / Math.sin(guess) : guess;
}

export function atan2(y: number, x: number): number {
  const guess = Math.atan2(y, x);
  if (!isModest(x) || !isModest(y)) return guess;
  const miss = plus(times(wide(y), wideSine(guess, 1)), times(wide(-x), wideSine(guess)));
  return guess + miss.high / Math.sqrt(x * x + y * y);
}

export function exp(x: number): number {
  return Math.abs(x) < LARGEST_EXPONENT ? wideExp(wide(x)).high : Math.exp(x);
}

export function log(x: number): number {
  return x > 0 && isModest(x) ? wideLog(x).high : Math.log(x);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const guess = base ** exponent;
  if (!isModest(base) || !isModest(exponent) || !(Math.abs(Math.log(Math.abs(guess))) < LARGEST_EXPONENT)) return guess;
  return Math.sign(guess) * wideExp(times(wideLog(Math.abs(base)), wide(exponent))).high;
}
