import { placeOf } from "../freeform/spline.ts";
import { type Affine, axesAlong, compose, invertRigid, scaling } from "../space/affine.ts";
import {
  across,
  cross,
  distance,
  dot,
  isZero,
  minus,
  norm,
  TOLERANCE,
  times,
  unit,
  type Vec,
  X,
  Y,
  Z,
} from "../space/vec.ts";
import { flatten, mapPath, type Path } from "./path.ts";
import type { Segment } from "./segment.ts";

export interface Plane {
  /** Axes whose XY is the plane, at the first point. */
  readonly axes: Affine;
  /** How far the furthest point lies off the plane. */
  readonly warp: number;
  readonly isFlat: boolean;
  readonly isStraight: boolean;
}

export function furthest(points: readonly Vec[], measure: (p: Vec) => number): Vec {
  return points.reduce((best, p) => (measure(p) > measure(best) ? p : best));
}

/** Of a normal and its opposite, the one nearer +z, then +y, then +x. */
function upwards(normal: Vec): Vec {
  const lean = [Z, Y, X].map((axis) => dot(normal, axis)).find((k) => Math.abs(k) > 1e-9) ?? 1;
  return times(normal, Math.sign(lean));
}

const polesOf = (segment: Segment): Vec[] => (segment.kind === "spline" ? segment.poles.map(placeOf) : []);

/** The plane through three well-spread points of the paths. A straight line takes the most level plane through it. */
export function planeOf(paths: readonly Path[]): Plane {
  const points = paths.flatMap((path) => [...flatten(path, 8), ...path.flatMap(polesOf)]);
  const [first] = points;
  const far = furthest(points, (p) => distance(p, first));
  const along = unit(minus(far, first));
  const aside = (p: Vec) => across(minus(p, first), along);
  const side = aside(furthest(points, (p) => norm(aside(p))));
  const isStraight = isZero(norm(side));
  const level = norm(across(Z, along)) > 1e-9 ? across(Z, along) : Y;
  const normal = upwards(unit(isStraight ? level : cross(along, side)));
  const warp = points.reduce((most, p) => Math.max(most, Math.abs(dot(minus(p, first), normal))), 0);
  const isFlat = warp <= TOLERANCE * Math.max(1, distance(far, first));
  return { axes: axesAlong(first, normal), warp, isFlat, isStraight };
}

/** A path that lies in the XY plane of `axes`, in their coordinates, with z exactly zero. */
export function inPlane(axes: Affine, path: Path): Path {
  return mapPath(compose(scaling([1, 1, 0]), invertRigid(axes)), path);
}
