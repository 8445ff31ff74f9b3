import { blend, gapOf, type Row } from "./piecewise.ts";

export type Sampler = (t: number) => Row;

/** A function leaps at this parameter, so no curve can follow it. */
export class Jump extends Error {
  readonly at: number;

  constructor(at: number) {
    super("the function jumps");
    this.at = at;
  }
}

/** In radians, roughly: a gentler corner is followed to the tolerance like any other bend. */
const LEAST_BEND = 2e-3;

/** How sharply three evenly spaced samples bend, whatever their scale, and how far apart they are. */
export function bendOf(before: Row, at: Row, after: Row): { bend: number; travel: number } {
  const travel = gapOf(before, at) + gapOf(at, after);
  return { bend: travel && (4 * gapOf(blend(before, after, 0.5), at)) / travel, travel };
}

/**
 * Closes in on the sharpest bend between two parameters. A smooth bend straightens as the window halves;
 * a corner does not. Steps shorter than `noise` are too short to tell by.
 */
export function cornerBetween(f: Sampler, from: number, to: number, noise: number): number | undefined {
  const travels: number[] = [];
  let [middle, step] = [(from + to) / 2, (to - from) / 4];
  for (; step > 1e-13; step /= 2) {
    const samples = [-2, -1, 0, 1, 2].map((i) => f(middle + i * step));
    const [best] = [0, -1, 1]
      .map((i) => ({ i, ...bendOf(samples[i + 1], samples[i + 2], samples[i + 3]) }))
      .sort((a, b) => b.bend - a.bend);
    if (best.bend < LEAST_BEND) return undefined;
    middle += best.i * step;
    if (best.travel < noise) return middle;
    travels.push(best.travel);
  }
  if (travels[travels.length - 1] > 0.9 * travels[travels.length - 9]) throw new Jump(middle);
  return middle;
}
