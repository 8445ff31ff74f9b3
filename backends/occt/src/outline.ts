import { centerOf, chain, type Dimension, mapPath, type Outline, type Path, scaling } from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { looseBounds, positionOf } from "./bounds.ts";
import { pathsOf } from "./edges.ts";
import { cellsOf, facesOf, surfaceType } from "./topology.ts";
import { visibleLines } from "./view/visible-lines.ts";

const FLATTEN = scaling([1, 1, 0]);

/** A shape from above: flat faces filled, and of anything else the edges and silhouettes that it does not hide itself. */
export function outlineOf(shape: TopoDS_Shape, dimension: Dimension, diagonal: number): Outline {
  const deflection = diagonal * 1e-5;
  const paths = (edged: TopoDS_Shape): Path[] =>
    chain(pathsOf(edged, deflection), deflection).map((path) => mapPath(FLATTEN, path));
  const nothing = { regions: [], curves: [], points: [] };
  if (dimension === 0)
    return {
      ...nothing,
      points: cellsOf(shape, 0)
        .map(positionOf)
        .map(([x, y]) => [x, y, 0]),
    };
  if (dimension === 1) return { ...nothing, curves: paths(shape) };
  const faces = facesOf(shape);
  if (dimension === 2 && faces.every((face) => surfaceType(face) === "GeomAbs_Plane"))
    return { ...nothing, regions: lowestFirst(faces).map(paths) };
  return { ...nothing, curves: visibleLines(shape, dimension === 3, diagonal) };
}

/** The order to paint faces in, so that the near side of a folded surface covers the far side. */
function lowestFirst(faces: readonly TopoDS_Shape[]): TopoDS_Shape[] {
  return faces
    .map((face) => ({ face, height: centerOf(looseBounds(face))[2] }))
    .sort((a, b) => a.height - b.height)
    .map(({ face }) => face);
}
