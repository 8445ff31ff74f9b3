import {
  type Affine,
  compose,
  type Dimension,
  IDENTITY,
  ORIGIN,
  rotation,
  times,
  translation,
  unit,
  Z,
} from "@stele/core";
import type { Enclosure } from "@stele/mesh";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { sizeOf } from "./measures.ts";
import { enclosureOf } from "./meshing.ts";
import { scoped } from "./scope.ts";
import { cellsOf, facesOf, surfaceType } from "./topology.ts";

/** The relative precision of a size that only has to tell a wrong result from a right one. */
export const ROUGH = 1e-5;

/** A shape in its own frame, with what is known of it. Each fact is worked out on first use. */
export class Body {
  readonly shape: TopoDS_Shape;
  readonly dimension: Dimension;
  readonly isEmpty: boolean;
  #size: number | undefined;
  #enclosure: Enclosure | undefined;
  #isSimple: boolean | undefined;

  constructor(shape: TopoDS_Shape, dimension: Dimension) {
    this.shape = shape;
    this.dimension = dimension;
    this.isEmpty = scoped(() => !cellsOf(shape, dimension).length);
  }

  /** Its volume, area or length, roughly. */
  get size(): number {
    this.#size ??= sizeOf(this.shape, this.dimension, ROUGH);
    return this.#size;
  }

  /** For a solid: its facets, which give a second opinion on what is inside it. */
  get enclosure(): Enclosure {
    this.#enclosure ??= scoped(() => enclosureOf(this.shape));
    return this.#enclosure;
  }

  /** Whether it has only planes and cylinders, on which the kernel does not go wrong without a warning. */
  get isSimple(): boolean {
    this.#isSimple ??= scoped(() =>
      facesOf(this.shape).every((face) => ["GeomAbs_Plane", "GeomAbs_Cylinder"].includes(surfaceType(face))),
    );
    return this.#isSimple;
  }
}

/** A body that is not empty, in a boolean's frame. */
export interface Operand {
  readonly body: Body;
  readonly placement: Affine;
  /** How it can be turned and stay the same shape. Turning it moves its seams. */
  readonly symmetry: "none" | "axis" | "centre";
  /** The very same solid with NURBS faces, which the kernel cuts by another method. */
  readonly freeForm?: () => TopoDS_Shape;
}

/** Along no axis and no diagonal. */
const ASKEW = unit([1, Math.SQRT2, Math.PI]);

export const nudged = (operand: Operand, by: number): Operand =>
  by ? { ...operand, placement: compose(translation(times(ASKEW, by)), operand.placement) } : operand;

export const asFreeForm = (operand: Operand): Operand =>
  operand.freeForm ? { ...operand, body: new Body(operand.freeForm(), 3) } : operand;

export function spun(operand: Operand, angle: number): Operand {
  if (operand.symmetry === "none") return operand;
  const axis = operand.symmetry === "axis" ? Z : ASKEW;
  return { ...operand, placement: compose(operand.placement, rotation(angle, ORIGIN, axis)) };
}

export const asOperand = (solid: TopoDS_Shape): Operand => ({
  body: new Body(solid, 3),
  placement: IDENTITY,
  symmetry: "none",
});
