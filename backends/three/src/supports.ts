// The exact surfaces that a solid's facets stand for. They tell where two operands are flush, which facets cannot.
import {
  type Affine,
  across,
  type Box,
  boxOfPath,
  chordOf,
  compose,
  cross,
  diagonal,
  dot,
  enclose,
  type Face,
  faceReach,
  flatten,
  footOn,
  IDENTITY,
  invert,
  isZero,
  mapBox,
  mapPoint,
  meet,
  minus,
  nearestFraction,
  norm,
  normalOf,
  ORIGIN,
  type Path,
  perAxis,
  plus,
  pointOn,
  pointOnPatch,
  pullBack,
  type Segment,
  SURFACE_TOLERANCE,
  shifted,
  startOf,
  TOLERANCE,
  tangentOn,
  times,
  unit,
  type Vec,
  X,
  Y,
  Z,
} from "@stele/core";

interface Surface {
  readonly box: Box;
  readonly isPlane: boolean;
  /** A free form has no formula that runs on past its edges, and is only fitted to what was meant. */
  readonly isFree?: boolean;
  /** Zero on the surface, and positive on the side that the primitive leaves empty. */
  level(p: Vec): number;
  /** Points on the surface: enough to tell it from any other. */
  readonly samples: readonly Vec[];
}

/** A primitive's surface, where it lies in a larger solid. */
export interface Support {
  readonly surface: Surface;
  /** From the surface's coordinates, and back. */
  readonly map: Affine;
  readonly inverse: Affine;
  /** -1 where the primitive was cut away, so that the solid lies on its outside. */
  readonly sense: 1 | -1;
}

const SPREAD = [0.13, 0.37, 0.52, 0.71, 0.94];

const unmoved = (surface: Surface): Support => ({ surface, map: IDENTITY, inverse: IDENTITY, sense: 1 });

export function carried(supports: readonly Support[], map: Affine, sense: 1 | -1 = 1): Support[] {
  const inverse = invert(map);
  return supports.map((support) => ({
    surface: support.surface,
    map: compose(map, support.map),
    inverse: compose(support.inverse, inverse),
    sense: support.sense === sense ? 1 : -1,
  }));
}

/** Positive to the right of a segment that lies in the plane with this normal. */
function sideOf(segment: Segment, normal: Vec): (p: Vec) => number {
  if (segment.kind === "line") {
    const right = unit(cross(chordOf(segment), normal));
    return (p) => dot(minus(p, segment.from), right);
  }
  if (segment.kind === "spline") {
    return (p) => {
      const t = nearestFraction(segment, across(p, normal));
      return signedBy(minus(across(p, normal), pointOn(segment, t)), cross(tangentOn(segment, t), normal));
    };
  }
  const toCircle = invert({ x: segment.u, y: segment.v, z: normal, origin: segment.center });
  const sense = Math.sign(dot(cross(segment.u, segment.v), normal));
  return (p) => {
    const [a, b] = mapPoint(toCircle, p);
    return sense * (Math.hypot(a, b) - 1);
  };
}

const signedBy = (away: Vec, outward: Vec): number => norm(away) * Math.sign(dot(away, outward));

/** The surfaces of a solid's faces. */
export function supportsOf(faces: readonly Face[]): Support[] {
  return faces.map((face) => {
    const box = {
      min: perAxis((i) => -faceReach(face, times([X, Y, Z][i], -1))),
      max: perAxis((i) => faceReach(face, [X, Y, Z][i])),
    };
    if (face.kind === "flat") {
      const [base, normal] = [startOf(face.loops[0]), normalOf(face)];
      return unmoved({
        box,
        isPlane: true,
        level: (p) => dot(minus(p, base), normal),
        samples: flatten(face.loops[0], 4),
      });
    }
    const level = (p: Vec) => {
      const foot = footOn(face, p);
      return signedBy(minus(p, foot.point), foot.normal);
    };
    const samples = [0.04, 0.47, 0.96].flatMap((u) => [0.04, 0.53, 0.96].map((v) => pointOnPatch(face, u, v)));
    return unmoved({ box, isPlane: false, isFree: true, level, samples });
  });
}

/** The sides of a region raised to a height of 1. */
export function wallsOf(loops: readonly Path[]): Support[] {
  return loops.flat().map((segment) => {
    const box = boxOfPath([segment]);
    const samples = SPREAD.map((t, i) => plus(pointOn(segment, t), times(Z, i % 2)));
    return unmoved({
      box: enclose(box, shifted(box, Z)),
      isPlane: segment.kind === "line",
      isFree: segment.kind === "spline",
      level: sideOf(segment, Z),
      samples,
    });
  });
}

/** The floor and the top of a region raised to a height of 1. */
export function capsOf(box: Box): Support[] {
  return [0, 1].map((height) => {
    const samples = [ORIGIN, X, Y].map((corner) =>
      perAxis((i) => (i === 2 ? height : (corner[i] ? box.max : box.min)[i])),
    );
    return unmoved({
      box: shifted(box, times(Z, height)),
      isPlane: true,
      level: (p) => (height ? p[2] - 1 : -p[2]),
      samples,
    });
  });
}

/** The surfaces of a profile turned about z. */
export function turnedFrom(profile: Path): Support[] {
  return profile.flatMap((segment) => {
    const { min, max } = boxOfPath([segment]);
    if (isZero(max[0])) return [];
    const side = sideOf(segment, [0, -1, 0]);
    const samples = SPREAD.flatMap((t, i) => {
      const [radius, , height] = pointOn(segment, t);
      return [i, 2.5 * i + 2].map((angle): Vec => [radius * Math.cos(angle), radius * Math.sin(angle), height]);
    });
    return unmoved({
      box: { min: [-max[0], -max[0], min[2]], max: [max[0], max[0], max[2]] },
      isPlane: isZero(max[2] - min[2]),
      isFree: segment.kind === "spline",
      level: ([x, y, z]) => side([Math.hypot(x, y), 0, z]),
      samples,
    });
  });
}

export const boxOfSupport = ({ surface, map }: Support): Box => mapBox(map, surface.box);
export const sampleOf = ({ surface, map }: Support): Vec => mapPoint(map, surface.samples[0]);

/** The slope of a support's level at a point, which points out of the solid. */
function slopeAt({ surface, inverse, sense }: Support, p: Vec): Vec {
  const local = mapPoint(inverse, p);
  // A plane's level is linear, so a long step measures its slope best.
  const step = (surface.isPlane ? 1 : 1e-6) * norm(minus(surface.box.max, surface.box.min));
  const slope = perAxis((i) => {
    const along = times([X, Y, Z][i], step);
    return (surface.level(plus(local, along)) - surface.level(minus(local, along))) / (2 * step);
  });
  return times(pullBack(inverse, slope), sense);
}

export const outwardAt = (support: Support, p: Vec): Vec => unit(slopeAt(support, p));

/** About how far a point near the surface is from it. */
export function heightAbove(support: Support, p: Vec): number {
  return support.surface.level(mapPoint(support.inverse, p)) / norm(slopeAt(support, p));
}

/** 1 if two supports are the same surface with their solids on the same side, -1 if on opposite sides, else 0. */
export function flushness(a: Support, b: Support): -1 | 0 | 1 {
  if (a.surface.isPlane !== b.surface.isPlane) return 0;
  if (a.surface.isFree || b.surface.isFree) return touching(a, b) || touching(b, a);
  const first = sampleOf(a);
  const slope = slopeAt(b, first);
  const reach = 2 * TOLERANCE * norm(slope);
  const liesOnB = (sample: Vec) => Math.abs(b.surface.level(mapPoint(b.inverse, mapPoint(a.map, sample)))) <= reach;
  if (!a.surface.samples.every(liesOnB)) return 0;
  return dot(slope, slopeAt(a, first)) > 0 ? 1 : -1;
}

/** The same for free forms: whether any sample of one lies on the other, and faces along its normal. */
function touching(a: Support, b: Support): -1 | 0 | 1 {
  const slack = 2 * SURFACE_TOLERANCE * diagonal(b.surface.box);
  for (const sample of a.surface.samples) {
    const p = mapPoint(a.map, sample);
    const local = mapPoint(b.inverse, p);
    if (!meet(b.surface.box, { min: local, max: local }, slack) || Math.abs(b.surface.level(local)) > slack) continue;
    const facing = dot(outwardAt(a, p), outwardAt(b, p));
    if (Math.abs(facing) > 0.999) return facing > 0 ? 1 : -1;
  }
  return 0;
}
