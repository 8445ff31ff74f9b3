// Carries a profile along a path, and gives the patches that its sides pass through.

import { SteleError } from "../errors.ts";
import { Jump } from "../freeform/corner.ts";
import { fit } from "../freeform/fit.ts";
import { mapPatch, type Patch, patchesAlong, swapped } from "../freeform/patch.ts";
import { type Basis, bySide, gridOf, type Row } from "../freeform/piecewise.ts";
import { lowestOn } from "../freeform/search.ts";
import { asSpline, mapPole } from "../freeform/spline.ts";
import { bendAt, isUniform, lengthTo, shareAt } from "../paths/along.ts";
import { SURFACE_TOLERANCE } from "../paths/follow.ts";
import { isCorner } from "../paths/joints.ts";
import { boxOfPath, isClosed, type Path } from "../paths/path.ts";
import { type Arc, gridOn, pointOn, type Segment, slopeOn, tangentOn } from "../paths/segment.ts";
import { revolved } from "../skins/swept.ts";
import { type Affine, axesAlong, compose, invertRigid, mapVector, rotation, scaling } from "../space/affine.ts";
import { diagonal } from "../space/box.ts";
import { across, cross, distance, dot, minus, norm, ORIGIN, plus, times, unit, type Vec, Z } from "../space/vec.ts";
import { rounded, worded } from "../wording.ts";
import type { Frames } from "./frames.ts";

/** A profile in the XY plane, which may change along the way. */
export interface Section {
  /** By loop, then by side. */
  readonly sides: readonly (readonly Basis[])[];
  /** The weighted poles of all the sides, at a share of the path's length. */
  polesAt(share: number): readonly Row[];
  readonly isConstant: boolean;
  /** No point of it is further from the origin. */
  readonly reach: number;
}

export interface Journey {
  readonly path: Path;
  readonly frames: Frames;
  readonly twist: number;
  /** The profile's size at the end. */
  readonly scale: number;
}

/** One stretch of a tube, by loop and by side, with the share of the path at which it starts. */
export interface Run {
  readonly patches: readonly (readonly Patch[])[];
  readonly start: number;
}

export const reachOf = ({ reach }: Section, { scale }: Journey): number => reach * Math.max(1, scale);

export function carry(section: Section, journey: Journey): Run[] {
  return journey.path.flatMap((_, index) => new Leg(section, journey, index).runs());
}

/** The axes about whose z an arc turns. */
export const axisOf = (arc: Arc): Affine => axesAlong(arc.center, unit(cross(arc.u, arc.v)));

/** Whether, along a circular arc, the frames simply turn with it. */
export function turnsWithArc({ path, frames }: Journey, index: number): boolean {
  const arc = path[index];
  if (arc.kind !== "arc" || !isUniform(arc)) return false;
  return [0.37, 1].every(
    (t) =>
      distance(mapVector(rotation(t * arc.sweep, ORIGIN, axisOf(arc).z), frames(index, 0).y), frames(index, t).y) <
      1e-9,
  );
}

/** A corner's plane, as how far a profile's point moves ahead for each unit of its offset from the path. */
interface Mitre {
  readonly lean: Vec;
  /** The move dies away as this power of the distance to the segment's other end. */
  readonly power: number;
}

class Leg {
  readonly #section: Section;
  readonly #journey: Journey;
  readonly #index: number;
  readonly #segment: Segment;
  readonly #mitres: readonly (Mitre | undefined)[];

  constructor(section: Section, journey: Journey, index: number) {
    const { path } = journey;
    [this.#section, this.#journey, this.#index, this.#segment] = [section, journey, index, path[index]];
    const neighbour = (i: number) => (isClosed(path) ? path.at(i % path.length) : path[i]);
    const [before, after] = [neighbour(index - 1), neighbour(index + 1)];
    this.#mitres = [before && this.#mitre(before, this.#segment, 0), after && this.#mitre(this.#segment, after, 1)];
  }

  runs(): Run[] {
    const { twist, scale } = this.#journey;
    const isPlain = this.#section.isConstant && !twist && scale === 1 && !this.#mitres.some(Boolean);
    const runs =
      isPlain && turnsWithArc(this.#journey, this.#index) ? [this.#turned(this.#segment as Arc)] : this.#fitted();
    this.#refuseFolds();
    return runs;
  }

  #mitre(before: Segment, after: Segment, end: 0 | 1): Mitre | undefined {
    if (!isCorner(before, after)) return undefined;
    const normal = plus(tangentOn(before, 1), tangentOn(after, 0));
    if (norm(normal) < 1e-3) {
      throw new SteleError(`the path doubles back on itself at ${worded(pointOn(after, 0))}`, {
        hint: "Sweep along the two stretches one by one.",
      });
    }
    const ahead = tangentOn(this.#segment, end);
    const lean = across(times(normal, -1 / dot(normal, ahead)), ahead);
    const room = lengthTo(this.#segment) / (3 * norm(lean) * reachOf(this.#section, this.#journey));
    return { lean, power: this.#segment.kind === "line" ? 1 : Math.min(64, Math.max(1, Math.floor(room))) };
  }

  #share(fraction: number): number {
    return shareAt(this.#journey.path, { index: this.#index, fraction });
  }

  #unmitred(t: number): Affine {
    const { frames, twist, scale } = this.#journey;
    if (!twist && scale === 1) return frames(this.#index, t);
    const share = this.#share(t);
    const size = 1 + (scale - 1) * share;
    return compose(frames(this.#index, t), compose(rotation(twist * share, ORIGIN, Z), scaling([size, size, 1])));
  }

  /** The profile's poles in the world. Near a corner they are drawn ahead or back, so that they end on the mitre. */
  #polesAt(t: number): Row[] {
    const frame = this.#unmitred(t);
    const poles = this.#section
      .polesAt(this.#section.isConstant ? 0 : this.#share(t))
      .map((pole) => mapPole(frame, pole));
    return this.#mitres.reduce((moved, mitre, end) => {
      if (!mitre) return moved;
      const atCorner = this.#unmitred(end);
      const weight = (end ? t : 1 - t) ** mitre.power;
      return this.#section.polesAt(this.#share(end)).map(([x, y], i) => {
        const shift = weight * dot(mitre.lean, mapVector(atCorner, [x, y, 0]));
        return moved[i].map((value, axis) => value + (frame.z[axis] ?? 0) * shift);
      });
    }, poles);
  }

  #fitted(): Run[] {
    const reach = reachOf(this.#section, this.#journey);
    const size = diagonal(boxOfPath([this.#segment])) + 2 * reach;
    const aims = {
      tolerance: Math.min(SURFACE_TOLERANCE * size, 1e-3 * reach),
      mostSpans: 20_000,
      probes: 8,
      isCorner: () => true,
    };
    try {
      return fit((t) => this.#polesAt(t).flat(), aims).map(({ curve, samples }) => ({
        start: this.#share(samples[0]),
        patches: patchesAlong(this.#section.sides, curve),
      }));
    } catch (error) {
      if (!(error instanceof Jump)) throw error;
      throw new SteleError(`the profile would flip over at ${worded(pointOn(this.#segment, error.at))}`, {
        hint: "Give a smooth path, and an up that changes smoothly along it.",
      });
    }
  }

  #turned(arc: Arc): Run {
    const axis = axisOf(arc);
    const poles = this.#polesAt(0).map((pole) => mapPole(invertRigid(axis), pole));
    const patches = bySide(
      this.#section.sides,
      (side, from, to): Patch => ({
        ...swapped(mapPatch(axis, revolved(asSpline({ ...side, poles: poles.slice(from, to) }), arc.sweep))),
        sense: 1,
      }),
    );
    return { start: this.#share(0), patches };
  }

  /** On the inside of a tight bend, or between two close corners, the profile would travel backwards. */
  #refuseFolds(): void {
    const reach = reachOf(this.#section, this.#journey);
    const isMitred = this.#mitres.some(Boolean);
    const curvature = (t: number) => norm(bendAt(this.#segment, t));
    const grid = gridOn(this.#segment);
    const tightest = this.#segment.kind === "line" ? 0 : lowestOn((t) => -curvature(t), grid);
    for (const t of [tightest, ...grid].filter((at) => isMitred || curvature(at) * reach > 0.9)) {
      const [behind, ahead] = [t - 1e-6, t + 1e-6].map((at) => this.#pointsAt(at));
      const slope = slopeOn(this.#segment, t);
      if (behind.every((p, i) => dot(minus(ahead[i], p), slope) >= -2e-10 * dot(slope, slope))) continue;
      throw isMitred && curvature(t) * reach < 0.9
        ? this.#tooShort()
        : tooTight(pointOn(this.#segment, t), 1 / curvature(t));
    }
  }

  #pointsAt(t: number): Vec[] {
    const poles = this.#polesAt(t);
    return bySide(this.#section.sides, (side, from, to) => {
      const own = asSpline({ ...side, poles: poles.slice(from, to) });
      return (side.degree === 1 ? side.breaks : gridOf(side, 1, 32)).map((u) => pointOn(own, u));
    }).flatMap((loop) => loop.flat());
  }

  #tooShort(): SteleError {
    const [from, to] = [0, 1].map((t) => worded(pointOn(this.#segment, t)));
    return new SteleError(`the stretch from ${from} to ${to} is too short for the profile to turn its corners`, {
      hint: "Make the profile smaller, the stretch longer or the corner gentler.",
    });
  }
}

export function tooTight(at: Vec, radius: number): SteleError {
  return new SteleError(
    `at ${worded(at)} the path bends with a radius of ${rounded(radius, 3)}, which is tighter than the profile`,
    {
      hint: "Make the profile smaller, or the bend wider.",
    },
  );
}
