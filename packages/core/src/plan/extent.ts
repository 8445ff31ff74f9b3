import { pathReach } from "../paths/path.ts";
import { type Affine, compose, pullBack } from "../space/affine.ts";
import { type Box, encloseAll } from "../space/box.ts";
import { dot, norm, perAxis, times, type Vec } from "../space/vec.ts";
import type { Geometry, Placed, Recipe } from "./geometry.ts";

type Outlined = Recipe & Pick<Geometry, "operands" | "box">;

/** The greatest value of `point · direction`: exact for a primitive, an upper bound for a boolean. */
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

function isPrimitive(geometry: Geometry): boolean {
  return geometry.kind === "extrusion" ? isPrimitive(geometry.operands[0].geometry) : !geometry.operands.length;
}

/** The tight bounds, where a formula gives them: for primitives and unions of primitives. */
export function knownBounds(placed: Placed): Box | undefined {
  const { geometry, placement } = placed;
  if (isPrimitive(geometry)) return boxOf(placed);
  if (geometry.kind !== "union" || !geometry.operands.every((operand) => isPrimitive(operand.geometry)))
    return undefined;
  return encloseAll(
    geometry.operands.map((operand) => extentOf(operand.geometry, compose(placement, operand.placement))),
  );
}
