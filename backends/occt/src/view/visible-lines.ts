// OpenCascade's own hidden-line removal is not used: it takes minutes over a pierced sphere and then loses most of
// the holes, and it drops one end of a torus that stands on edge.
import {
  boxOfPath,
  diagonal,
  mapPath,
  minus,
  type Path,
  pointOn,
  type Segment,
  scaling,
  subSegment,
} from "@stele/core";
import { Cover, type Triangle } from "@stele/mesh";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { creasesOf } from "./creases.ts";
import { type FacetedFace, facetedFaces } from "./facets.ts";
import { fitted } from "./fitting.ts";
import { inkOf } from "./ink.ts";
import { silhouettesOf } from "./silhouettes.ts";
import { stretchesWhere } from "./stretches.ts";

const FLATTEN = scaling([1, 1, 0]);

/** As fractions of the shape's size: how true a line is, how true the facets that hide it, and how often it is tested. */
const [PRECISION, FACETS, STRIDE] = [1e-5, 5e-4, 3e-3];

/** The sharp edges and silhouettes that are seen from above, in the XY plane. The lines are exact; facets hide them. */
export function visibleLines(shape: TopoDS_Shape, isSolid: boolean, size: number): Path[] {
  const tolerance = PRECISION * size;
  const faces = facetedFaces(shape, FACETS * size);
  const cover = coverOf(faces, size);
  const seen = [...creasesOf(shape, isSolid, tolerance), ...silhouettesOf(faces, tolerance / 10)]
    .filter((path) => path.length)
    .flatMap((path) => fitted(path, tolerance))
    .flatMap((segment) => unhidden(segment, cover, STRIDE * size));
  return inkOf(mapPath(FLATTEN, seen), tolerance);
}

function coverOf(faces: readonly FacetedFace[], size: number): Cover {
  const strays = faces.reduce((most, face) => Math.max(most, face.strays), 0);
  const triangles = faces.flatMap((face) => face.triangles.map(([a, b, c]): Triangle => [a.point, b.point, c.point]));
  return new Cover(triangles, 1.5 * Math.min(strays, 2 * FACETS * size) + (PRECISION * size) / 10);
}

function unhidden(segment: Segment, cover: Cover, stride: number): Segment[] {
  const isSeen = (fraction: number) => {
    const p = pointOn(segment, fraction);
    return !cover.hides(p, minus(pointOn(segment, fraction + 1e-4), p));
  };
  const turns = segment.kind === "arc" ? Math.max(1, segment.sweep / 2) : 1;
  const samples = Math.ceil((diagonal(boxOfPath([segment])) * turns) / stride);
  return stretchesWhere(isSeen, samples).map(([from, to]) => subSegment(segment, from, to));
}
