import type { Path } from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { pathOf } from "../edges.ts";
import { isSharp, jointsOf } from "../joints.ts";
import { facesOf } from "../topology.ts";
import { stretchesWhere } from "./stretches.ts";

/** The sharp and free edges of a shape. Of a solid's, only what borders a face that looks up: the rest is beneath it. */
export function creasesOf(shape: TopoDS_Shape, isSolid: boolean, deflection: number): Path[] {
  return jointsOf(facesOf(shape))
    .filter(isSharp)
    .flatMap(({ edge, sides }) => {
      const isOnTop = (fraction: number) =>
        !isSolid || sides.some(({ chart, spotAt }) => chart.facesUp(spotAt(fraction)));
      return stretchesWhere(isOnTop, 24).map((stretch) => pathOf(edge, deflection, stretch));
    });
}
