import {
  type Arc,
  across,
  cross,
  distance,
  dot,
  lineSegment,
  minus,
  norm,
  type Path,
  plus,
  pointOn,
  type Segment,
  startOf,
  times,
  unit,
  type Vec,
  withinTurn,
} from "@stele/core";

/** No arc is trusted between two points that are further apart on it than this angle. */
const WIDEST_STEP = 0.3;

/** A run of chords as the few lines and circular arcs that pass within `tolerance` of its corners. */
export function fitted(path: Path, tolerance: number): Path {
  if (path.some(({ kind }) => kind === "arc")) return path;
  const points = [startOf(path), ...path.map((chord) => pointOn(chord, 1))];
  const segments: Segment[] = [];
  for (let from = 0; from < points.length - 1; ) {
    const { segment, count } = longestFit(points.slice(from), tolerance);
    segments.push(segment);
    from += count - 1;
  }
  return segments;
}

function longestFit(points: readonly Vec[], tolerance: number): { segment: Segment; count: number } {
  let best: { segment: Segment; count: number } = { segment: lineSegment(points[0], points[1]), count: 2 };
  // Any three points lie on a circle, so an arc first counts at four.
  for (let count = 3; count <= Math.min(points.length, best.count + 4); count++) {
    const run = points.slice(0, count);
    const segment = lineThrough(run, tolerance) ?? (count > 3 ? arcThrough(run, tolerance) : undefined);
    if (segment) best = { segment, count };
  }
  return best;
}

function lineThrough(points: readonly Vec[], tolerance: number): Segment | undefined {
  const [from, to] = [points[0], points[points.length - 1]];
  const [length, along] = [distance(from, to), unit(minus(to, from))];
  const isBetween = (p: Vec) =>
    norm(across(minus(p, from), along)) <= tolerance &&
    Math.max(distance(p, from), distance(p, to)) <= length + tolerance;
  return points.every(isBetween) ? lineSegment(from, to) : undefined;
}

function arcThrough(points: readonly Vec[], tolerance: number): Arc | undefined {
  const [first, last] = [points[0], points[points.length - 1]];
  const [a, b] = [points[points.length >> 1], last].map((p) => minus(p, first));
  const normal = cross(a, b);
  const u = times(cross(minus(times(a, dot(b, b)), times(b, dot(a, a))), normal), 0.5 / dot(normal, normal));
  const [center, v] = [minus(first, u), cross(unit(normal), u)];
  const angles = points.map((p, i) =>
    i ? withinTurn(Math.atan2(dot(minus(p, center), v), dot(minus(p, center), u))) : 0,
  );
  const sweep = angles[angles.length - 1];
  // Points that huddle together are no better a witness than one, so no step may take up most of the arc.
  const widest = Math.min(WIDEST_STEP, 0.45 * sweep);
  const fits = angles.every((angle, i) => {
    const step = i ? angle - angles[i - 1] : 0;
    const onArc = plus(center, plus(times(u, Math.cos(angle)), times(v, Math.sin(angle))));
    return step >= 0 && step <= widest && distance(onArc, points[i]) <= tolerance;
  });
  return fits ? { kind: "arc", center, u, v, sweep } : undefined;
}
