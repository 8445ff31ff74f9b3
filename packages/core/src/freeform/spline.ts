import { type Affine, mapVector } from "../space/affine.ts";
import type { Vec } from "../space/vec.ts";
import { type Piecewise, type Row, sharesAt, weighed } from "./piecewise.ts";

/** A rational curve with no corner. Each pole is x, y and z times its weight, and then the weight. */
export interface Spline extends Piecewise {
  readonly kind: "spline";
}

export const asSpline = ({ degree, breaks, poles }: Piecewise): Spline => ({ kind: "spline", degree, breaks, poles });

export const withWeight = (p: Row, weight = 1): Row => [p[0] * weight, p[1] * weight, p[2] * weight, weight];
export const placeOf = (pole: Row): Vec => [pole[0] / pole[3], pole[1] / pole[3], pole[2] / pole[3]];

/** A curve whose rows are plain points. */
export const unweighted = (curve: Piecewise): Spline =>
  asSpline({ ...curve, poles: curve.poles.map((p) => withWeight(p)) });

export function mapPole(map: Affine, [x, y, z, weight]: Row): Row {
  const image = mapVector(map, [x, y, z]);
  return [
    image[0] + map.origin[0] * weight,
    image[1] + map.origin[1] * weight,
    image[2] + map.origin[2] * weight,
    weight,
  ];
}

/** The slope of a point, from its weighted value and slope. */
export function quotientSlope(value: Row, slope: Row): Vec {
  const [weight, growth] = [value[3], slope[3] / value[3]];
  return [
    (slope[0] - value[0] * growth) / weight,
    (slope[1] - value[1] * growth) / weight,
    (slope[2] - value[2] * growth) / weight,
  ];
}

export function splineSlope(spline: Spline, t: number): Vec {
  const { first, value, slope } = sharesAt(spline, t);
  return quotientSlope(weighed(spline.poles, first, value), weighed(spline.poles, first, slope));
}
