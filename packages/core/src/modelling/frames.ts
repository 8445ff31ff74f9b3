// How a profile is turned as it travels along a path: its z is the way ahead, and its y is its up.
import { SteleError } from "../errors.ts";
import { spanAt } from "../freeform/piecewise.ts";
import { lowestOn } from "../freeform/search.ts";
import { shareAt } from "../paths/along.ts";
import { isClosed, type Path } from "../paths/path.ts";
import { planeOf } from "../paths/plane.ts";
import { gridOn, pointOn, type Segment, tangentOn } from "../paths/segment.ts";
import type { Affine } from "../space/affine.ts";
import { across, cross, dot, minus, norm, plus, times, unit, type Vec, X, Z } from "../space/vec.ts";
import { worded } from "../wording.ts";

/** The frame at a fraction of a path's segment. */
export type Frames = (index: number, fraction: number) => Affine;

/** Gives a direction that the profile's y is to keep near, at any point of the path. */
export type Guide = (p: Vec) => Vec;

type Ups = (index: number, fraction: number, ahead: Vec) => Vec;

/** In radians. A fitted curve that was meant to be vertical somewhere is no nearer than this. */
const VERTICAL = 1e-3;

/** `isRound` says that the profile looks the same however it is turned, so it need not stay upright. */
export function framesAlong(path: Path, guide?: Guide, isRound = false): Frames {
  const ups = guide && !isRound ? guided(path, guide) : unguided(path, isRound);
  return (index, fraction) => {
    const z = tangentOn(path[index], fraction);
    const y = unit(across(ups(index, fraction, z), z));
    return { x: cross(y, z), y, z, origin: pointOn(path[index], fraction) };
  };
}

/** A point at which the path runs along the guide, so that it shows no way up. */
function blindSpot(path: Path, guide: Guide): Vec | undefined {
  for (const segment of path) {
    const lean = (t: number) => norm(cross(tangentOn(segment, t), guide(pointOn(segment, t))));
    const grid = gridOn(segment);
    const least = grid.some((t) => lean(t) < 0.3) ? lowestOn(lean, grid) : 0;
    if (lean(least) < VERTICAL) return pointOn(segment, least);
  }
  return undefined;
}

function guided(path: Path, guide: Guide): Ups {
  const blind = blindSpot(path, guide);
  if (!blind) return (index, fraction) => guide(pointOn(path[index], fraction));
  throw new SteleError(`at ${worded(blind)} the path runs along its up direction`, {
    hint: "Give an up that the path never follows, or leave it out.",
  });
}

function unguided(path: Path, isRound: boolean): Ups {
  const start = tangentOn(path[0], 0);
  const first = norm(cross(start, Z)) < VERTICAL ? unit(cross(start, X)) : unit(across(Z, start));
  const { axes, isFlat, isStraight } = planeOf([path]);
  if (isStraight) return () => first;
  if (isFlat) {
    const [cos, sin] = [dot(first, axes.z), dot(first, cross(start, axes.z))];
    return (_index, _fraction, ahead) => plus(times(axes.z, cos), times(cross(ahead, axes.z), sin));
  }
  return isRound || blindSpot(path, () => Z) ? leastTurning(path, first) : () => Z;
}

const reflected = (v: Vec, normal: Vec): Vec =>
  norm(normal) < 1e-14 ? v : minus(v, times(normal, (2 * dot(v, normal)) / dot(normal, normal)));

/** Carries an up vector a short way along a segment with no twist, by two reflections. */
function stepped(segment: Segment, up: Vec, from: number, to: number): Vec {
  if (to - from < 1e-7) return up;
  const chord = minus(pointOn(segment, to), pointOn(segment, from));
  return reflected(reflected(up, chord), minus(tangentOn(segment, to), reflected(tangentOn(segment, from), chord)));
}

/** Round a corner, an up vector is mirrored in the mitre. */
const mitred = (up: Vec, before: Segment, after: Segment): Vec =>
  reflected(up, plus(tangentOn(before, 1), tangentOn(after, 0)));

function leastTurning(path: Path, first: Vec): Ups {
  let up = first;
  const tables = path.map((segment, index) => {
    const grid = gridOn(segment);
    const ups = grid.map((t, i) => (up = i ? stepped(segment, up, grid[i - 1], t) : up));
    up = mitred(up, segment, path[(index + 1) % path.length]);
    return { grid, ups };
  });
  // Round a closed path it comes back turned, and has to be turned back on the way.
  const lag = isClosed(path) ? Math.atan2(dot(cross(up, first), tangentOn(path[0], 0)), dot(up, first)) : 0;
  return (index, fraction, ahead) => {
    const { grid, ups } = tables[index];
    const span = spanAt(grid, fraction);
    const carried = stepped(path[index], ups[span], grid[span], fraction);
    const angle = lag && lag * shareAt(path, { index, fraction });
    return plus(times(carried, Math.cos(angle)), times(cross(ahead, carried), Math.sin(angle)));
  };
}
