import { distance, type Path } from "@stele/core";
import type { TopoDS_Edge, TopoDS_Face, TopoDS_Shape } from "replicad-opencascadejs";
import { pathOf } from "../edges.ts";
import { oc } from "../instance.ts";
import { own } from "../scope.ts";
import { facesOf, occurrences } from "../topology.ts";
import { Skin, type Spot } from "./skin.ts";
import { stretchesWhere } from "./stretches.ts";

/** Faces that meet at less than this angle, in radians, run on smoothly. */
const SMOOTH = 1e-3;

/** A face beside an edge. A seam has the same face on both sides. */
interface Side {
  readonly skin: Skin;
  spotAt(fraction: number): Spot;
}

interface Joint {
  readonly edge: TopoDS_Edge;
  readonly sides: Side[];
}

/** The sharp and free edges of a shape. Of a solid's, only what borders a face that looks up: the rest is beneath it. */
export function creasesOf(shape: TopoDS_Shape, isSolid: boolean, deflection: number): Path[] {
  return jointsOf(shape)
    .filter(isSharp)
    .flatMap(({ edge, sides }) => {
      const isOnTop = (fraction: number) =>
        !isSolid || sides.some(({ skin, spotAt }) => skin.facesUp(spotAt(fraction)));
      return stretchesWhere(isOnTop, 24).map((stretch) => pathOf(edge, deflection, stretch));
    });
}

function isSharp({ sides: [first, ...others] }: Joint): boolean {
  const normal = ({ skin, spotAt }: Side, fraction: number) => skin.normal(spotAt(fraction));
  const bendsAt = (at: number) => others.some((other) => distance(normal(first, at), normal(other, at)) > SMOOTH);
  return !others.length || [0.13, 0.41, 0.79].some(bendsAt);
}

function jointsOf(shape: TopoDS_Shape): Joint[] {
  const byHash = new Map<number, Joint[]>();
  const jointOf = (edge: TopoDS_Edge): Joint => {
    const hash = oc.ReplicadShapeHasher.HashCode(edge, 2 ** 31 - 1);
    const alike = byHash.get(hash) ?? [];
    const joint = alike.find((known) => known.edge.IsSame(edge)) ?? { edge, sides: [] };
    if (!alike.includes(joint)) byHash.set(hash, [...alike, joint]);
    joints.add(joint);
    return joint;
  };
  // Hashes come from addresses, so the order is kept apart from them.
  const joints = new Set<Joint>();
  for (const face of facesOf(shape)) {
    const skin = new Skin(face);
    for (const edge of occurrences(face, "EDGE").map((each) => own(oc.TopoDS.Edge(each))))
      if (!oc.BRep_Tool.Degenerated(edge)) jointOf(edge).sides.push({ skin, spotAt: spotsAlong(edge, face) });
  }
  return [...joints];
}

function spotsAlong(edge: TopoDS_Edge, face: TopoDS_Face): Side["spotAt"] {
  const curve = own(new oc.BRepAdaptor_Curve2d(edge, face));
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  return (fraction) => {
    const found = curve.Value(first + fraction * (last - first));
    const spot: Spot = [found.X(), found.Y(), 0];
    found.delete();
    return spot;
  };
}
