type Test = (fraction: number) => boolean;

/** Where a test changes its answer, between a fraction that passes it and one that does not. */
export function borderOf(holds: Test, passing: number, failing: number): number {
  let [inside, outside] = [passing, failing];
  while (Math.abs(inside - outside) > 1e-7) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The stretches of 0 to 1 on which a test holds, as far as this many samples show them. */
export function stretchesWhere(holds: Test, samples: number): [number, number][] {
  // The very ends are left out: that is where lines meet, and answers are least sure.
  const fractions = [1e-4, ...Array.from({ length: samples }, (_, i) => (i + 0.5) / samples), 1 - 1e-4];
  const answers = fractions.map((fraction) => holds(fraction));
  const border = (i: number, beside: number, end: number) =>
    beside in fractions ? borderOf(holds, fractions[i], fractions[beside]) : end;
  const starts = answers.flatMap((answer, i) => (answer && !answers[i - 1] ? border(i, i - 1, 0) : []));
  const ends = answers.flatMap((answer, i) => (answer && !answers[i + 1] ? border(i, i + 1, 1) : []));
  return starts.map((start, i) => [start, ends[i]]);
}
