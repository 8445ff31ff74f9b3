// The kernel's own integration puts the side of an elliptical or slanted cylinder out by 2%, whatever the
// precision asked, and an ellipse's length by 0.4%. Those two are integrated here instead.
import { type Dimension, integrate, norm } from "@stele/core";
import type { GProp_GProps, TopoDS_Edge, TopoDS_Face, TopoDS_Shape } from "replicad-opencascadejs";
import { oc } from "./instance.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, edgesOf, facesOf, occurrences, surfaceType } from "./topology.ts";
import { pnt, take, vec } from "./values.ts";

/** Left to its default, integration can be off in the fifth digit. */
const PRECISION = 1e-9;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const isExtruded = (face: TopoDS_Face): boolean => surfaceType(face) === "GeomAbs_SurfaceOfExtrusion";

/** Volume, area, length or the number of points. */
export function sizeOf(shape: TopoDS_Shape, dimension: Dimension, precision = PRECISION): number {
  return scoped(() => {
    if (dimension === 0) return cellsOf(shape, 0).length;
    if (dimension === 1) return sum(edgesOf(shape).map((edge) => lengthOf(edge, precision)));
    if (dimension === 2) return sum(facesOf(shape).map((face) => areaOf(face, precision)));
    // The slower Gauss-Kronrod method is the one that converges on extruded faces.
    if (facesOf(shape).some(isExtruded)) {
      return mass((into) => oc.BRepGProp.VolumePropertiesGK(shape, into, precision, false, false, false, false, false));
    }
    return mass((into) => oc.BRepGProp.VolumeProperties(shape, into, precision, false, false));
  });
}

function mass(compute: (into: GProp_GProps) => void): number {
  const properties = own(new oc.GProp_GProps());
  compute(properties);
  return properties.Mass();
}

function lengthOf(edge: TopoDS_Edge, precision: number): number {
  const curve = own(new oc.BRepAdaptor_Curve(edge));
  return integrate((t) => norm(take(curve.EvalDN(t, 1))), curve.FirstParameter(), curve.LastParameter(), precision);
}

function areaOf(face: TopoDS_Face, precision: number): number {
  if (!isExtruded(face)) return mass((into) => oc.BRepGProp.SurfaceProperties(face, into, precision, false));
  // On an extruded surface the area element depends on u alone, so by Green's theorem the area is ∮ v · element du.
  const surface = own(new oc.BRepGProp_Face(face, false));
  const [position, normal] = [pnt([0, 0, 0]), vec([0, 0, 0])];
  const [uv, tangent] = [own(new oc.gp_Pnt2d()), own(new oc.gp_Vec2d())];
  const around = occurrences(face, "EDGE").map((edge) => {
    const curve = own(new oc.BRepAdaptor_Curve2d(own(oc.TopoDS.Edge(edge)), face));
    const element = (t: number) => {
      curve.D1(t, uv, tangent);
      surface.Normal(uv.X(), uv.Y(), position, normal);
      return uv.Y() * normal.Magnitude() * tangent.X();
    };
    const sense = edge.Orientation() === "TopAbs_REVERSED" ? -1 : 1;
    return sense * integrate(element, curve.FirstParameter(), curve.LastParameter(), precision);
  });
  return Math.abs(sum(around));
}
