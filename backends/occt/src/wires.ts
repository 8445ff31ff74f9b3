import {
  coincide,
  cross,
  dot,
  type Line,
  norm,
  ORIGIN,
  type Path,
  pointOn,
  principalAxes,
  type Segment,
  TOLERANCE,
  unit,
  type Vec,
  Z,
} from "@stele/core";
import type { TopoDS_Edge, TopoDS_Shape, TopoDS_Wire } from "replicad-opencascadejs";
import { BrepText } from "./brep-text.ts";
import { oc } from "./instance.ts";
import { own } from "./scope.ts";
import { axes, dir, pnt } from "./values.ts";

export const vertex = (p: Vec): TopoDS_Shape => own(own(new oc.BRepBuilderAPI_MakeVertex(pnt(p))).Shape());

const between = (from: Vec, to: Vec): TopoDS_Edge =>
  own(own(new oc.BRepBuilderAPI_MakeEdge(pnt(from), pnt(to))).Edge());

/** A line that points at the origin is measured from there, so that the cone turned from it has its apex there exactly. */
function straight({ from, to }: Line): TopoDS_Edge {
  const [near, far] = norm(from) < norm(to) ? [from, to] : [to, from];
  if (dot(near, far) < 0 || norm(cross(near, far)) > 1e-13 * dot(far, far)) return between(from, to);
  const ray = own(new oc.BRepAdaptor_Curve(between(ORIGIN, far))).GeomCurve();
  const outward = own(own(new oc.BRepBuilderAPI_MakeEdge(own(ray), norm(near), norm(far))).Edge());
  return near === from ? outward : own(oc.TopoDS.Edge(own(outward.Reversed())));
}

function edge(segment: Segment): TopoDS_Edge {
  if (segment.kind === "line") return straight(segment);
  if (segment.kind === "spline") {
    const text = new BrepText(TOLERANCE);
    const [start, end] = [pointOn(segment, 0), pointOn(segment, 1)];
    const first = text.vertex(start);
    return own(
      oc.TopoDS.Edge(
        text.read([
          text.edge({ curve: segment, range: [0, 1], ends: [first, coincide(start, end) ? first : text.vertex(end)] }),
        ]),
      ),
    );
  }
  const { major, minor, start, isCircular } = principalAxes(segment);
  const frame = axes(segment.center, unit(cross(major, minor)), unit(major));
  const end = start + segment.sweep;
  const maker = isCircular
    ? new oc.BRepBuilderAPI_MakeEdge(own(new oc.gp_Circ(frame, norm(major))), start, end)
    : new oc.BRepBuilderAPI_MakeEdge(own(new oc.gp_Elips(frame, norm(major), norm(minor))), start, end);
  return own(own(maker).Edge());
}

export function wire(path: Path): TopoDS_Wire {
  const maker = own(new oc.BRepBuilderAPI_MakeWire());
  for (const segment of path) maker.Add(edge(segment));
  return own(maker.Wire());
}

/** The face in the plane through the origin: its outline runs counter-clockwise about `normal`, its holes clockwise. */
export function face([outline, ...holes]: readonly Path[], normal: Vec = Z): TopoDS_Shape {
  const maker = own(new oc.BRepBuilderAPI_MakeFace(own(new oc.gp_Pln(pnt(ORIGIN), dir(normal))), wire(outline), false));
  for (const hole of holes) maker.Add(wire(hole));
  return own(maker.Face());
}
