import {
  BoxIndex,
  boxAround,
  boxOfPath,
  chain,
  diagonal,
  distance,
  dot,
  grown,
  lineSegment,
  minus,
  monotoneArcs,
  nearestFraction,
  norm,
  type Path,
  pointOn,
  principalAxes,
  type Segment,
  type Vec,
  withinTurn,
} from "@stele/core";

/** Flat segments as paths for a pen: an arc seen edge on is a line, and none is drawn on top of a longer one. */
export function inkOf(segments: readonly Segment[], tolerance: number): Path[] {
  const strokes = segments
    .flatMap((segment) => straightened(segment, tolerance))
    .map((segment) => ({ segment, box: boxOfPath([segment]) }))
    .filter(({ box }) => diagonal(box) > tolerance)
    .sort((a, b) => diagonal(b.box) - diagonal(a.box));
  const index = new BoxIndex(strokes.map(({ box }) => box));
  const isInked = (p: Vec, before: number) =>
    index
      .meeting(grown(boxAround([p]), tolerance))
      .some((i) => i < before && gapTo(strokes[i].segment, p) <= 2 * tolerance);
  const needed = strokes.filter(
    ({ segment }, i) => ![0.5, 0, 1, 0.23, 0.71].every((at) => isInked(pointOn(segment, at), i)),
  );
  return chain(
    needed.map(({ segment }) => [segment]),
    tolerance,
  );
}

function straightened(segment: Segment, tolerance: number): Segment[] {
  if (segment.kind !== "arc") return [segment];
  const { major, minor } = principalAxes(segment);
  if (norm(minor) > tolerance) return [segment];
  return monotoneArcs(segment, major).map((piece) => lineSegment(pointOn(piece, 0), pointOn(piece, 1)));
}

/** Exact for a line or a circle; for an ellipse, never too small. */
function gapTo(segment: Segment, p: Vec): number {
  if (segment.kind !== "arc") return distance(p, pointOn(segment, nearestFraction(segment, p)));
  const { major, minor, start } = principalAxes(segment);
  const [x, y] = [major, minor].map((axis) => dot(minus(p, segment.center), axis) / dot(axis, axis));
  const fraction = withinTurn(Math.atan2(y, x) - start) / segment.sweep;
  return Math.min(...[0, Math.min(1, fraction)].map((at) => distance(p, pointOn(segment, at))));
}
