import { type Dimension, type Mesh, polylineOf, TURN } from "@stele/core";
import { MeshBuilder, openEdges } from "@stele/mesh";
import type { TopoDS_Face, TopoDS_Shape } from "replicad-opencascadejs";
import { positionOf } from "./bounds.ts";
import { pathOf } from "./edges.ts";
import { oc } from "./instance.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, copyOf, edgesOf, facesOf } from "./topology.ts";
import { take } from "./values.ts";

/** Facets a shape whose box has this `diagonal`. A solid's mesh is closed, or this throws. */
export function meshOf(shape: TopoDS_Shape, dimension: Dimension, diagonal: number, segments: number): Mesh {
  const builder = new MeshBuilder();
  // What the chords of a circle as large as the whole shape stray by.
  const deflection = diagonal * (1 - Math.cos(Math.PI / segments));
  if (dimension === 0) {
    for (const point of cellsOf(shape, 0)) builder.cell(builder.vertex(positionOf(point)));
  } else if (dimension === 1) {
    for (const path of edgesOf(shape).map((edge) => pathOf(edge, deflection))) {
      builder.polyline(polylineOf(path, segments));
    }
  } else {
    // A mesh stays on the shape that was meshed, and a later, coarser request would be ignored.
    const copy = copyOf(shape);
    // The mesher's steps round a circle are half the angle that it is given.
    own(new oc.BRepMesh_IncrementalMesh(copy, deflection, false, (2 * TURN) / segments + 1e-9, false));
    for (const whole of dimension === 3 ? cellsOf(copy, 3) : [copy]) {
      builder.separate();
      for (const face of facesOf(whole)) scoped(() => addFace(builder, face));
    }
  }
  const { mesh } = builder;
  if (dimension === 3 && openEdges(mesh)) throw new Error("its facets do not close");
  return mesh;
}

function addFace(builder: MeshBuilder, face: TopoDS_Face): void {
  const location = own(new oc.TopLoc_Location());
  const facets = oc.BRep_Tool.Triangulation(face, location, 0);
  if (!facets) throw new Error("one of its faces could not be faceted");
  own(facets);
  const motion = own(location.Transformation());
  const vertices = Array.from({ length: facets.NbNodes() }, (_, i) => {
    const node = facets.Node(i + 1);
    node.Transform(motion);
    return builder.vertex(take(node));
  });
  const order = face.Orientation() === "TopAbs_REVERSED" ? [1, 3, 2] : [1, 2, 3];
  for (let i = 1, count = facets.NbTriangles(); i <= count; i++) {
    const triangle = facets.Triangle(i);
    builder.cell(...order.map((corner) => vertices[triangle.Value(corner) - 1]));
    triangle.delete();
  }
}
