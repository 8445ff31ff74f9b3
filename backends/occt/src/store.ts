import { bottomUp, type Geometry, KernelError, ORIGIN, type Placed } from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { combine, crossing, type Operand, ROUGH } from "./booleans.ts";
import { kernelMessage, oc } from "./instance.ts";
import { sizeOf } from "./measures.ts";
import { revolution, sphere } from "./revolution.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, compound, together } from "./topology.ts";
import { moved, vec } from "./values.ts";
import { face, vertex, wire } from "./wires.ts";

interface Stored {
  readonly shape: TopoDS_Shape;
  readonly isEmpty: boolean;
  roughSize?: number;
}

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
  readonly #stored = new Map<string, Stored>();

  shape(geometry: Geometry): TopoDS_Shape {
    return this.#entry(geometry).shape;
  }

  isEmpty(geometry: Geometry): boolean {
    return this.#entry(geometry).isEmpty;
  }

  placed({ geometry, placement }: Placed): TopoDS_Shape {
    return moved(this.shape(geometry), placement);
  }

  dispose(): void {
    for (const { shape } of this.#stored.values()) shape.delete();
    this.#stored.clear();
  }

  #entry(root: Geometry): Stored {
    for (const geometry of bottomUp(root, ({ key }) => this.#stored.has(key))) {
      const stored = attempt(geometry, "build", () => {
        const shape = this.#build(geometry);
        // A second handle on the same shape, which outlives the scope.
        return { isEmpty: !cellsOf(shape, geometry.dimension).length, shape: shape.Oriented(shape.Orientation()) };
      });
      this.#stored.set(geometry.key, stored);
    }
    return this.#stored.get(root.key) as Stored;
  }

  #operand(placed: Placed): Operand {
    const { dimension } = placed.geometry;
    const stored = this.#entry(placed.geometry);
    return {
      shape: this.placed(placed),
      dimension,
      size: () => (stored.roughSize ??= sizeOf(stored.shape, dimension, ROUGH)),
    };
  }

  #build(geometry: Geometry): TopoDS_Shape {
    const present = geometry.operands.filter((operand) => !this.isEmpty(operand.geometry));
    const [first, ...others] = present.map((operand) => this.#operand(operand));
    const isWhole = present.length === geometry.operands.length;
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
        const prism = own(new oc.BRepPrimAPI_MakePrism(first.shape, vec(geometry.direction), false, true));
        return together(cellsOf(own(prism.Shape()), geometry.dimension));
      }
      case "union":
        return others.length ? combine("union", first, others) : (first?.shape ?? compound([]));
      case "difference":
        if (present[0] !== geometry.operands[0]) return compound([]);
        return others.length ? combine("difference", first, others) : first.shape;
      case "intersection":
        return isWhole ? combine("intersection", first, others) : compound([]);
      case "crossing":
        return isWhole ? crossing(first.shape, others[0].shape, geometry.dimension) : compound([]);
    }
  }
}
