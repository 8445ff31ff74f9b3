import { type Affine, mapPoint, mapVector } from "../space/affine.ts";
import { cosSin, dot, lerp, minus, norm, plus, TURN, times, type Vec, withinTurn } from "../space/vec.ts";

export interface Line {
  readonly kind: "line";
  readonly from: Vec;
  readonly to: Vec;
}

/**
 * The points `center + u cos t + v sin t`, for t from 0 to `sweep`, which is positive.
 * `u` and `v` need be neither equal in length nor perpendicular, so any affine image of an arc is an arc.
 */
export interface Arc {
  readonly kind: "arc";
  readonly center: Vec;
  readonly u: Vec;
  readonly v: Vec;
  readonly sweep: number;
}

export type Segment = Line | Arc;

export const lineSegment = (from: Vec, to: Vec): Line => ({ kind: "line", from, to });

function radial({ u, v }: Arc, angle: number): Vec {
  const [cos, sin] = cosSin(angle);
  return plus(times(u, cos), times(v, sin));
}

/** The piece of the same ellipse that begins at the angle `start`; a negative sweep runs backwards. */
export function subArc(arc: Arc, start: number, sweep: number): Arc {
  const v = times(radial(arc, start + Math.PI / 2), Math.sign(sweep));
  return { kind: "arc", center: arc.center, u: radial(arc, start), v, sweep: Math.abs(sweep) };
}

/** The point a fraction of the way through a segment. */
export function pointOn(segment: Segment, fraction: number): Vec {
  if (segment.kind === "line") return lerp(segment.from, segment.to, fraction);
  return plus(segment.center, radial(segment, fraction * segment.sweep));
}

export function reverseSegment(segment: Segment): Segment {
  return segment.kind === "line"
    ? lineSegment(segment.to, segment.from)
    : subArc(segment, segment.sweep, -segment.sweep);
}

export function mapSegment(map: Affine, segment: Segment): Segment {
  if (segment.kind === "line") return lineSegment(mapPoint(map, segment.from), mapPoint(map, segment.to));
  const { center, u, v, sweep } = segment;
  return { kind: "arc", center: mapPoint(map, center), u: mapVector(map, u), v: mapVector(map, v), sweep };
}

/** The angle at which an arc's ellipse reaches furthest along `direction`. */
export function peakAngle({ u, v }: Arc, direction: Vec): number {
  return withinTurn(Math.atan2(dot(v, direction), dot(u, direction)));
}

/** The greatest value of `point · direction` over the segment. */
export function segmentReach(segment: Segment, direction: Vec): number {
  if (segment.kind === "line") return Math.max(dot(segment.from, direction), dot(segment.to, direction));
  if (peakAngle(segment, direction) <= segment.sweep) {
    return dot(segment.center, direction) + Math.hypot(dot(segment.u, direction), dot(segment.v, direction));
  }
  return Math.max(dot(pointOn(segment, 0), direction), dot(pointOn(segment, 1), direction));
}

/** An arc on its ellipse's own axes: `center + major cos t + minor sin t`, from t = `start`. */
export function principalAxes(arc: Arc): { major: Vec; minor: Vec; start: number; isCircular: boolean } {
  const { u, v } = arc;
  const [skew, excess] = [2 * dot(u, v), dot(u, u) - dot(v, v)];
  const isCircular = Math.hypot(skew, excess) <= 1e-11 * dot(u, u);
  const turn = isCircular ? 0 : Math.atan2(skew, excess) / 2;
  return { major: radial(arc, turn), minor: radial(arc, turn + Math.PI / 2), start: withinTurn(-turn), isCircular };
}

/** How many chords stand for a segment when a full turn has `perTurn`. */
export function chordCount(segment: Segment, perTurn: number): number {
  // Even a shallow arc gets two, or it would vanish against its own chord.
  return segment.kind === "line" ? 1 : Math.max(2, Math.ceil((segment.sweep / TURN) * perTurn - 1e-9));
}

/** An upper bound on how far those chords stray from the segment. */
export function chordError(segment: Segment, perTurn: number): number {
  if (segment.kind === "line") return 0;
  return norm(principalAxes(segment).major) * (1 - Math.cos(segment.sweep / chordCount(segment, perTurn) / 2));
}

/** Cuts an arc into `count` equal ones. */
export function splitArc(arc: Arc, count: number): Arc[] {
  return Array.from({ length: count }, (_, i) => subArc(arc, (arc.sweep * i) / count, arc.sweep / count));
}

/** Cuts an arc wherever it turns back along `direction`. */
export function monotoneArcs(arc: Arc, direction: Vec): Arc[] {
  const first = peakAngle(arc, direction) % Math.PI;
  const turns = [first, first + Math.PI].filter((angle) => angle > 1e-9 && angle < arc.sweep - 1e-9);
  const cuts = [0, ...turns, arc.sweep];
  return cuts.slice(1).map((end, i) => subArc(arc, cuts[i], end - cuts[i]));
}

export const chordOf = (segment: Segment): Vec => minus(pointOn(segment, 1), pointOn(segment, 0));
