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
  type Vec,
  Z,
} from "@stele/core";
import type { Enclosure } from "@stele/mesh";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { oc } from "./instance.ts";
import { sizeOf } from "./measures.ts";
import { enclosureOf } from "./meshing.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, facesOf } from "./topology.ts";
import { take } from "./values.ts";
import type { Operation } from "./verify.ts";

/** The relative precision of a size that only has to tell a wrong result from a right one. */
export const ROUGH = 1e-5;

/** A shape in its own frame, with what is known of it. Each fact is worked out on first use. */
export class Body {
  readonly shape: TopoDS_Shape;
  readonly dimension: Dimension;
  readonly isEmpty: boolean;
  #size: number | undefined;
  #enclosure: Enclosure | undefined;
  #axes: readonly Vec[] | null | undefined;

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

  /** The directions of its cylinders; null if it has faces that are neither those nor planes. */
  get axes(): readonly Vec[] | null {
    if (this.#axes === undefined) this.#axes = scoped(() => axesOf(this.shape));
    return this.#axes;
  }
}

function axesOf(shape: TopoDS_Shape): Vec[] | null {
  const curved = facesOf(shape)
    .map((face) => own(new oc.BRepAdaptor_Surface(face, false)))
    .filter((surface) => surface.GetType() !== "GeomAbs_Plane");
  if (curved.some((surface) => surface.GetType() !== "GeomAbs_Cylinder")) return null;
  return curved.map((cylinder) => take(cylinder.EvalDN(0, 0, 0, 1)));
}

/** A body that is not empty, in a boolean's frame. */
export interface Operand {
  readonly body: Body;
  readonly placement: Affine;
  /** How it can be turned and stay the same shape. Turning it moves its seams. */
  readonly symmetry: "none" | "axis" | "centre";
  /** The very same solid with NURBS faces, which the kernel cuts by another method. */
  readonly freeForm?: () => TopoDS_Shape;
  /** If it is a boolean of solids: its own operands, in its own frame. */
  readonly madeOf?: { readonly operation: Operation; readonly parts: readonly Operand[] };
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

export const operandOf = (body: Body): Operand => ({ body, placement: IDENTITY, symmetry: "none" });

export const asOperand = (solid: TopoDS_Shape): Operand => operandOf(new Body(solid, 3));
