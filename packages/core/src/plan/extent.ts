import { fullCircle, pathReach } from "../paths/path.ts";
import { segmentReach, subArc } from "../paths/segment.ts";
import { faceReach } from "../skins/face.ts";
import { skinReach } from "../skins/nearest.ts";
import { type Affine, compose, pullBack } from "../space/affine.ts";
import { type Box, encloseAll } from "../space/box.ts";
import { dot, minus, norm, perAxis, plus, TURN, times, type Vec } from "../space/vec.ts";
import type { Geometry, Placed, Recipe } from "./geometry.ts";

type Outlined = Recipe & Pick<Geometry, "operands" | "box">;

/** The greatest value of `point · direction`: exact for a plain primitive, an upper bound for the rest. */
export function reach(geometry: Outlined, direction: Vec): number {
  switch (geometry.kind) {
    case "point":
      return 0;
    case "curve":
      return pathReach(geometry.path, direction);
    case "region":
      return pathReach(geometry.loops[0], direction);
    case "sphere":
      return geometry.radius * norm(direction);
    case "revolution": {
      const [x, y, z] = pullBack(geometry.stretch, direction);
      return pathReach(geometry.profile, [Math.hypot(x, y), 0, z]);
    }
    case "skin":
      return geometry.faces.reduce((most, face) => Math.max(most, faceReach(face, direction)), -Infinity);
    case "extrusion":
      return reach(geometry.operands[0].geometry, direction) + Math.max(0, dot(geometry.direction, direction));
    default: {
      const { min, max } = geometry.box;
      return dot(
        perAxis((i) => (direction[i] > 0 ? max[i] : min[i])),
        direction,
      );
    }
  }
}

/** A box that holds the placed geometry. */
export function extentOf(geometry: Outlined, { x, y, z, origin }: Affine): Box {
  const row = (i: number): Vec => [x[i], y[i], z[i]];
  return {
    min: perAxis((i) => origin[i] - reach(geometry, times(row(i), -1))),
    max: perAxis((i) => origin[i] + reach(geometry, row(i))),
  };
}

export const boxOf = ({ geometry, placement }: Placed): Box => extentOf(geometry, placement);

/** Like `reach`, but exact, and undefined where that takes a kernel. */
function tightReach(geometry: Geometry, direction: Vec): number | undefined {
  if (geometry.kind === "skin") return skinReach(geometry.faces, direction);
  if (geometry.kind === "revolution" && geometry.angle < TURN) {
    // Of all the ways that the turn faces, the one nearest the direction.
    const [x, y, z] = direction;
    const out = segmentReach(subArc(fullCircle(1), 0, geometry.angle), [x, y, 0]);
    return pathReach(geometry.profile, [out, 0, z]);
  }
  if (geometry.kind !== "extrusion") return geometry.operands.length ? undefined : reach(geometry, direction);
  const base = tightReach(geometry.operands[0].geometry, direction);
  return base === undefined ? undefined : base + Math.max(0, dot(geometry.direction, direction));
}

function tightBox(geometry: Geometry, { x, y, z, origin }: Affine): Box | undefined {
  const [back, front] = [-1, 1].map((sense) =>
    perAxis((i) => tightReach(geometry, times([x[i], y[i], z[i]], sense)) ?? Number.NaN),
  );
  return Number.isNaN(front[0]) ? undefined : { min: minus(origin, back), max: plus(origin, front) };
}

/** The tight bounds, where no kernel is needed for them: for primitives and unions of primitives. */
export function knownBounds({ geometry, placement }: Placed): Box | undefined {
  if (geometry.kind !== "union") return tightBox(geometry, placement);
  const boxes = geometry.operands.map((operand) => tightBox(operand.geometry, compose(placement, operand.placement)));
  return boxes.every((box) => box !== undefined) ? encloseAll(boxes) : undefined;
}
