// Surfaces at a distance from a patch, and the solid between two of them.

import { SteleError } from "../errors.ts";
import { irregular } from "../freeform/fit.ts";
import { fitSurface } from "../freeform/fit-surface.ts";
import { type Direction, isocurveOf, normalOn, opened, type Patch, pointOnPatch } from "../freeform/patch.ts";
import { gridOf } from "../freeform/piecewise.ts";
import { placeOf } from "../freeform/spline.ts";
import type { Shape } from "../graph/shape.ts";
import { hasLength } from "../paths/conversion.ts";
import { SURFACE_TOLERANCE } from "../paths/follow.ts";
import { freeSides, joinsOf } from "../skins/joins.ts";
import { ruled } from "../skins/swept.ts";
import { boxAround, diagonal } from "../space/box.ts";
import { cross, dot, minus, ORIGIN, plus, times, unit, type Vec } from "../space/vec.ts";
import { rounded } from "../wording.ts";
import { checkedSolidOf } from "./skins.ts";

/** The patch's normals. Where a side has shrunk to a point they are made one, so that its image is a point too. */
function normalsOf(patch: Patch): (u: number, v: number) => Vec {
  const atPole = (along: Direction, at: number) =>
    hasLength(isocurveOf(patch, along, at))
      ? undefined
      : unit(
          irregular(32)
            .map((t) => (along === "u" ? normalOn(patch, t, at) : normalOn(patch, at, t)))
            .reduce(plus, ORIGIN),
        );
  const [onV, onU] = (["u", "v"] as const).map((along) => [atPole(along, 0), atPole(along, 1)]);
  return (u, v) => onV[v] ?? onU[u] ?? normalOn(patch, u, v);
}

/** The patch at a distance in front of this one. */
export function parallelTo(patch: Patch, by: number): Patch {
  const normalAt = normalsOf(patch);
  const moved = (u: number, v: number) => plus(pointOnPatch(patch, u, v), times(normalAt(u, v), by));
  const size = diagonal(boxAround(patch.poles.flat().map(placeOf)));
  refuseFolds(patch, moved, by);
  const { patches, error } = fitSurface(moved, Math.min(SURFACE_TOLERANCE * size, Math.abs(by) / 200), {
    us: [0, 1],
    vs: [0, 1],
  });
  if (error > Math.abs(by) / 20) {
    throw new SteleError("the surface has a point or a crease, which no parallel surface can follow", {
      hint: "Round it off, or make the two sides of the crease one by one.",
    });
  }
  return { ...patches[0][0], sense: patch.sense };
}

/** Beyond the centre of a bend, the parallel surface runs backwards. */
function refuseFolds(patch: Patch, moved: (u: number, v: number) => Vec, by: number): void {
  const [us, vs] = [patch.u, patch.v].map((basis) => gridOf(basis, 1, 24).map((t) => 0.002 + 0.996 * t));
  for (const u of us) {
    for (const v of vs) {
      const [du, dv, movedU, movedV] = [(s: number, t: number) => pointOnPatch(patch, s, t), moved].flatMap((f) => [
        minus(f(u + 1e-5, v), f(u, v)),
        minus(f(u, v + 1e-5), f(u, v)),
      ]);
      if (dot(cross(du, dv), cross(movedU, movedV)) >= 0 && dot(du, movedU) >= 0 && dot(dv, movedV) >= 0) continue;
      throw new SteleError(
        `the surface bends more tightly than a radius of ${rounded(Math.abs(by), 3)}, so it would fold over itself`,
        {
          hint: "Make the thickness or the distance smaller, or the surface gentler.",
        },
      );
    }
  }
}

export function thickenedPatch(patch: Patch, thickness: number): Shape {
  const [front, back] = [thickness / 2, -thickness / 2].map((by) => opened(parallelTo(patch, by)));
  const rims = freeSides(joinsOf(front)).map(({ face, along = "u", at = 0 }) =>
    ruled(isocurveOf(front[face], along, at), isocurveOf(back[face], along, at)),
  );
  return checkedSolidOf([...front, ...back, ...rims], "Make it thinner, or keep the surface further from itself.");
}
