// B-splines with knots, as users and kernels give and take them.
import { blend, blossom, gapOf, normalised, type Piecewise, poleParameters, type Row } from "./piecewise.ts";

export interface BSpline {
  readonly degree: number;
  /** With their repeats: `degree + 1` more than there are poles. */
  readonly knots: readonly number[];
  readonly poles: readonly Row[];
}

export function fromKnots({ degree, knots, poles }: BSpline): Piecewise {
  const spans = [...poles.keys()].filter((k) => k >= degree && knots[k + 1] > knots[k]);
  // De Boor's steps, each with a parameter of its own.
  const polar = (k: number, parameters: readonly number[]): Row =>
    parameters.reduce(
      (level, t, step) =>
        level.slice(1).map((next, i) => {
          const [from, to] = [knots[k - degree + i + step + 1], knots[k + i + 1]];
          return blend(level[i], next, (t - from) / (to - from));
        }),
      poles.slice(k - degree, k + 1),
    )[0];
  const [first] = spans;
  return {
    degree,
    breaks: normalised([knots[first], ...spans.map((k) => knots[k + 1])]),
    poles: [
      polar(first, Array(degree).fill(knots[first])),
      ...spans.flatMap((k) => poleParameters(degree, knots[k], knots[k + 1]).map((parameters) => polar(k, parameters))),
    ],
  };
}

/** How many derivatives run on through a break. */
function smoothnessAt(curve: Piecewise, at: number, noise: number): number {
  const { degree, breaks } = curve;
  const t = breaks[at];
  const [before, after] = [breaks[at - 1] - t, breaks[at + 1] - t];
  const near = t + (-before < after ? before : after);
  for (let order = 1; order < degree; order++) {
    const parameters = Array.from({ length: degree }, (_, i) => (i < order ? near : t));
    if (gapOf(blossom(curve, at - 1, parameters), blossom(curve, at, parameters)) > noise) return order - 1;
  }
  return degree - 1;
}

/** With as few knots as its smoothness allows, since a kernel takes each repeated knot for a crease. */
export function withKnots(curve: Piecewise): BSpline {
  const { degree, breaks, poles } = curve;
  const noise = 1e-11 * poles.reduce((most, pole) => Math.max(most, gapOf(pole, poles[0])), 0);
  const owners = breaks.flatMap((_, at) =>
    Array<number>(at === 0 || at === breaks.length - 1 ? degree + 1 : degree - smoothnessAt(curve, at, noise)).fill(at),
  );
  const knots = owners.map((at) => breaks[at]);
  const width = (k: number) => knots[k + 1] - knots[k];
  const poleAt = (i: number): Row => {
    // Any span under the pole gives it; the widest has the least rounding.
    let widest = i;
    for (let k = i + 1; k <= i + degree; k++) if (width(k) > width(widest)) widest = k;
    return blossom(curve, owners[widest], knots.slice(i + 1, i + degree + 1));
  };
  return { degree, knots, poles: Array.from({ length: knots.length - degree - 1 }, (_, i) => poleAt(i)) };
}
