import {
  bottomUp,
  type Geometry,
  IDENTITY,
  isZero,
  KernelError,
  keyOf,
  norm,
  ORIGIN,
  type Path,
  type Placed,
  principalAxes,
} from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { combine, crossing, shapeOf } from "./booleans.ts";
import { kernelMessage, oc } from "./instance.ts";
import { Body, type Operand } from "./operand.ts";
import { revolution, sphere } from "./revolution.ts";
import { own, release, scoped } from "./scope.ts";
import { cellsOf, compound, together } from "./topology.ts";
import { moved, vec } from "./values.ts";
import { face, vertex, wire } from "./wires.ts";

/** Runs kernel work in a scope of its own, and words any failure as a failure of this geometry. */
export function attempt<T>(geometry: Geometry, task: string, work: () => T): T {
  try {
    return scoped(work);
  } catch (thrown) {
    if (thrown instanceof KernelError) throw thrown;
    const hint = "Shapes that only just touch are the usual cause: let them overlap a little, or try -b three.";
    throw new KernelError(geometry.key, `OpenCascade could not ${task} this shape: ${kernelMessage(thrown)}`, hint);
  }
}

/** Builds each geometry once, and owns the results. They are never changed afterwards. */
export class ShapeStore {
  readonly #bodies = new Map<string, Body>();

  shape(geometry: Geometry): TopoDS_Shape {
    return this.#body(geometry).shape;
  }

  isEmpty(geometry: Geometry): boolean {
    return this.#body(geometry).isEmpty;
  }

  placed({ geometry, placement }: Placed): TopoDS_Shape {
    return moved(this.shape(geometry), placement);
  }

  dispose(): void {
    for (const { shape } of this.#bodies.values()) shape.delete();
    this.#bodies.clear();
  }

  #body(root: Geometry): Body {
    for (const geometry of bottomUp(root, ({ key }) => this.#bodies.has(key))) {
      attempt(geometry, "build", () => {
        const built = this.#build(geometry);
        const body =
          built instanceof Body ? built : new Body(own(built.Oriented(built.Orientation())), geometry.dimension);
        release(body.shape);
        this.#bodies.set(geometry.key, body);
      });
    }
    return this.#bodies.get(root.key) as Body;
  }

  #build(geometry: Geometry): Body | TopoDS_Shape {
    const all = geometry.operands.map(
      (operand): Operand => ({
        body: this.#body(operand.geometry),
        placement: operand.placement,
        symmetry: symmetryOf(operand.geometry),
      }),
    );
    const present = all.filter(({ body }) => !body.isEmpty);
    const isWhole = present.length === all.length;
    switch (geometry.kind) {
      case "point":
        return vertex(ORIGIN);
      case "curve":
        return wire(geometry.path);
      case "region":
        return face(geometry.loops);
      case "sphere":
        return sphere(geometry.radius);
      case "revolution":
        return revolution(geometry.profile, geometry.stretch);
      case "extrusion": {
        if (!isWhole) return compound([]);
        const prism = own(new oc.BRepPrimAPI_MakePrism(shapeOf(all[0]), vec(geometry.direction), false, true));
        return together(cellsOf(own(prism.Shape()), geometry.dimension));
      }
      case "union":
        return present.length > 1 ? combine("union", present) : together(present.map(shapeOf));
      case "difference":
        return present.length > 1 && !all[0].body.isEmpty ? combine("difference", present) : shapeOf(all[0]);
      case "intersection":
        return isWhole ? combine("intersection", all) : compound([]);
      case "crossing":
        return isWhole ? crossing(all, geometry.dimension) : compound([]);
    }
  }
}

function symmetryOf(geometry: Geometry): Operand["symmetry"] {
  if (geometry.kind === "sphere") return "centre";
  if (geometry.kind === "revolution") return keyOf(geometry.stretch) === keyOf(IDENTITY) ? "axis" : "none";
  if (geometry.kind === "extrusion") {
    const [x, y] = geometry.direction;
    return isZero(x) && isZero(y) ? symmetryOf(geometry.operands[0].geometry) : "none";
  }
  const isRound = ([arc, ...more]: Path) =>
    !more.length && arc.kind === "arc" && isZero(norm(arc.center)) && principalAxes(arc).isCircular;
  return geometry.kind === "region" && geometry.loops.every(isRound) ? "axis" : "none";
}
