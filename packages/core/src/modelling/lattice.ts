import { SteleError } from "../errors.ts";
import { Shape } from "../graph/shape.ts";
import { fullCircle, mapPath } from "../paths/path.ts";
import type { Placed } from "../plan/geometry.ts";
import { elementsOf } from "../queries/boundary.ts";
import { isNothing } from "../queries/mass.ts";
import { mapPoint, translation } from "../space/affine.ts";
import { isZero } from "../space/vec.ts";
import { asOne } from "../vocabulary/sets.ts";
import { swept } from "./sweep.ts";

export function latticeOf({ geometry, placement }: Placed, radius: number, jointRadius: number): Shape {
  const { edges, vertices } = elementsOf(geometry);
  if (!edges.length && !vertices.length && !isNothing(geometry)) {
    throw new SteleError("this shape has no edges", { hint: "Give it curves, such as the isocurves of a surface." });
  }
  const bars = edges.map(({ path }) =>
    swept(mapPath(placement, path), { dimension: 2, loops: [[fullCircle(radius)]] }, { twist: 0, scale: 1 }),
  );
  const joints = vertices.map(({ at }) =>
    Shape.of({ kind: "sphere", radius: jointRadius }, { at: translation(mapPoint(placement, at)) }),
  );
  return asOne(isZero(jointRadius) ? bars : [...joints, ...bars]);
}
