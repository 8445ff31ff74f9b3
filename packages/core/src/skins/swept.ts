// The faces that curves pass through as they slide or turn.

import { type Direction, isocurveOf, opened, type Patch, patchOf } from "../freeform/patch.ts";
import { onOneBasis } from "../freeform/piecewise.ts";
import { hasLength, splineOf } from "../paths/conversion.ts";
import { boxOfPath, type Path } from "../paths/path.ts";
import { mapSegment, type Segment } from "../paths/segment.ts";
import { translation } from "../space/affine.ts";
import { isZero, TURN, type Vec } from "../space/vec.ts";
import { asSide, type Face, flatOf, flattened, turnedOver } from "./face.ts";

/** The straight lines from each point of one curve to the point of another that has the same parameter. */
export function ruled(from: Segment, to: Segment): Patch {
  const [a, b] = onOneBasis([splineOf(from), splineOf(to)]);
  return patchOf(
    a,
    { degree: 1, breaks: [0, 1] },
    a.poles.map((pole, i) => [pole, b.poles[i]]),
  );
}

/** A segment turned about the z axis: u goes round, and v along the segment. */
export function revolved(segment: Segment, angle: number): Patch {
  const side = splineOf(segment);
  const turn = splineOf({ kind: "arc", center: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], sweep: angle });
  const poles = turn.poles.map(([cos, sin, , weight]) =>
    side.poles.map(([x, y, z, w]) => [x * cos - y * sin, x * sin + y * cos, z * weight, w * weight]),
  );
  return patchOf(turn, side, poles);
}

/** The curves at which these patches start or end, along u or v. */
export function rimOf(patches: readonly Patch[], along: Direction, at: 0 | 1): Path {
  return patches.map((patch) => asSide(isocurveOf(patch, along, at))).filter(hasLength);
}

export function liesOnAxis(segment: Segment): boolean {
  const { min, max } = boxOfPath([segment]);
  return [min[0], min[1], max[0], max[1]].every(isZero);
}

/** The faces of a profile in the XZ plane turned about z, with their fronts outwards if it runs counter-clockwise. */
export function revolutionFaces(profile: Path, angle: number, isSolid: boolean): Face[] {
  const bands = profile.map((segment) => opened(revolved(segment, angle)));
  const sides = bands.filter((_, i) => !liesOnAxis(profile[i])).flat();
  if (!isSolid) return sides;
  const ends = profile.flatMap((segment, i) => (liesOnAxis(segment) ? revolved(segment, angle) : bands[i]));
  const caps = angle < TURN ? [flatOf([rimOf(ends, "v", 0)]), turnedOver(flatOf([rimOf(ends, "v", 1)]))] : [];
  return [...sides.map(flattened), ...caps];
}

/** The walls that a path passes through along a direction. */
export const wallsAlong = (path: Path, direction: Vec): Patch[] =>
  path.map((segment) => ruled(segment, mapSegment(translation(direction), segment)));
