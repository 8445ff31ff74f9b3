// Finds points, faces and edges of a shape by where they are, which does not change from one build to the next.
import {
  cross,
  distance,
  dot,
  type Foot,
  leastBy,
  norm,
  perAxis,
  type Spot,
  SteleError,
  times,
  type Vec,
} from "@stele/core";
import type { TopoDS_Face, TopoDS_Shape } from "replicad-opencascadejs";
import { wholeFaces } from "./boundary.ts";
import { gapBetween, looseBounds } from "./bounds.ts";
import { FaceChart } from "./face-chart.ts";
import { oc } from "./instance.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, facesOf, surfaceType } from "./topology.ts";
import { pnt, take } from "./values.ts";
import { vertex } from "./wires.ts";

/** Gives, for a point, the nearest of these shapes by its position, and its nearest point. */
export function finderAmong(shapes: readonly TopoDS_Shape[]): (p: Vec) => { index: number; point: Vec } {
  const boxes = shapes.map(looseBounds);
  return (p) => {
    const bounds = boxes.map(({ min, max }, index) => ({
      index,
      least: norm(perAxis((i) => Math.max(0, min[i] - p[i], p[i] - max[i]))),
    }));
    let best = { index: -1, point: p, gap: Infinity };
    for (const { index, least } of bounds.sort((a, b) => a.least - b.least)) {
      if (least >= best.gap) break;
      const point = scoped(() => take(gapBetween(shapes[index], vertex(p)).PointOnShape1(1)));
      if (distance(point, p) < best.gap) best = { index, point, gap: distance(point, p) };
    }
    return best;
  };
}

/** The whole faces that the points lie on. */
export function facesAt(shape: TopoDS_Shape, points: readonly Vec[], size: number): TopoDS_Face[] {
  const faces = facesOf(shape);
  const find = finderAmong(faces);
  const hit = new Set(points.map((p) => find(p).index));
  return wholeFaces(faces, size)
    .sets.filter((members) => members.some((member) => hit.has(member)))
    .flat()
    .map((member) => faces[member]);
}

export function footOf(shape: TopoDS_Shape, p: Vec): Foot {
  const faces = facesOf(shape);
  const { index, point } = finderAmong(faces)(p);
  const projection = own(new oc.GeomAPI_ProjectPointOnSurf(pnt(point), own(oc.BRep_Tool.Surface(faces[index]))));
  const { U, V } = projection.LowerDistanceParameters(0, 0);
  return { point, normal: new FaceChart(faces[index]).normal([U, V, 0]) };
}

/** The kernel sees that one shape is inside another only if that is a lone solid. */
export function gapOf(a: TopoDS_Shape, b: TopoDS_Shape): [Vec, Vec] {
  const [these, those] = [a, b].map((shape) => (cellsOf(shape, 3).length ? cellsOf(shape, 3) : [shape]));
  const pairs = these.flatMap((one) =>
    those.map((other) =>
      scoped((): [Vec, Vec] => {
        const gap = gapBetween(one, other);
        return [take(gap.PointOnShape1(1)), take(gap.PointOnShape2(1))];
      }),
    ),
  );
  return leastBy(pairs, (pair) => distance(...pair));
}

export function spotOf(shape: TopoDS_Shape, u: number, v: number): Spot {
  const faces = facesOf(shape);
  // The halves of a sphere or a cylinder have one set of parameters between them; those of a free form do not.
  if (faces.length > 1 && faces.some((face) => surfaceType(face) === "GeomAbs_BSplineSurface")) {
    throw new SteleError("this face is pieced together, and has no single u and v", {
      hint: "Make it as a surface: loft or sweep curves, or use patch.",
    });
  }
  const ranges = faces.map((face) => oc.BRepTools.UVBounds(face, 0, 0, 0, 0));
  const [from, to] = [Math.min, Math.max].map((end, i) => [
    end(...ranges.map((range) => (i ? range.UMax : range.UMin))),
    end(...ranges.map((range) => (i ? range.VMax : range.VMin))),
  ]);
  const spot: Vec = [from[0] + u * (to[0] - from[0]), from[1] + v * (to[1] - from[1]), 0];
  const chart = new FaceChart(faces[0]);
  const [du, dv] = [chart.slope(spot, 1, 0), chart.slope(spot, 0, 1)];
  return { point: chart.point(spot), du, dv: times(dv, dot(cross(du, dv), chart.normal(spot)) < 0 ? -1 : 1) };
}
