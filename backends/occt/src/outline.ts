import { chain, type Dimension, mapPath, ORIGIN, type Outline, type Path, scaling, X, Z } from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { positionOf } from "./bounds.ts";
import { pathOf } from "./edges.ts";
import { oc } from "./instance.ts";
import { own } from "./scope.ts";
import { cellsOf, copyOf, edgesOf, facesOf, surfaceType } from "./topology.ts";
import { axes } from "./values.ts";

const FLATTEN = scaling([1, 1, 0]);

/** A shape from above: flat faces filled, and of anything else the edges and silhouettes that it does not hide itself. */
export function outlineOf(shape: TopoDS_Shape, dimension: Dimension, diagonal: number): Outline {
  const deflection = diagonal * 1e-5;
  const paths = (edged: TopoDS_Shape): Path[] => {
    const pieces = edgesOf(edged).map((edge) => pathOf(edge, deflection));
    return chain(
      pieces.filter((piece) => piece.length),
      deflection,
    ).map((path) => mapPath(FLATTEN, path));
  };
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
    return { ...nothing, regions: faces.map(paths) };
  return { ...nothing, curves: visibleLines(shape).flatMap(paths) };
}

function visibleLines(shape: TopoDS_Shape): TopoDS_Shape[] {
  const copy = copyOf(shape);
  // Marks the edges across which a surface runs on smoothly, so that seams are not drawn.
  oc.BRepLib.EncodeRegularity(copy, 1e-6);
  const algorithm = own(new oc.HLRBRep_Algo());
  algorithm.Add(copy, 0);
  algorithm.Projector(own(new oc.HLRAlgo_Projector(axes(ORIGIN, Z, X))));
  algorithm.Update();
  algorithm.Hide();
  const lines = own(new oc.HLRBRep_HLRToShape(algorithm));
  return [own(lines.VCompound()), own(lines.OutLineVCompound())].filter((found) => !found.IsNull());
}
