import { type Like, mapGroup } from "../graph/group.ts";
import { ownAxes, ownUp, Shape, type Shapes } from "../graph/shape.ts";
import type { Location } from "../space/point.ts";
import { isZero, norm, times } from "../space/vec.ts";
import { extent, shapes } from "./params.ts";
import { word } from "./word.ts";

export const extrude: <S extends Shapes>(shape: S, by: number | Location) => Like<S> = word(
  {
    name: "extrude",
    group: "Making",
    doc: "What a point, curve or flat surface passes through on its way along a vector, or a height along its own z.",
    example: "extrude(surface(circle(1)), 3)",
    params: [shapes("shape"), extent("by")],
    gives: "shapes",
  },
  (profiles, by) =>
    mapGroup(profiles, (profile) => {
      const direction = typeof by === "number" ? times(ownUp(profile), by) : by;
      if (isZero(norm(direction))) return profile;
      return Shape.of({ kind: "extrusion", direction }, { operands: [profile], axes: ownAxes(profile) });
    }),
);
