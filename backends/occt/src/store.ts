import {
  bent,
  bottomUp,
  diagonal,
  type Geometry,
  type GeometryOf,
  IDENTITY,
  isBall,
  isFlat,
  isZero,
  KernelError,
  keyOf,
  knownFaces,
  norm,
  ORIGIN,
  type Path,
  type Placed,
  principalAxes,
  SteleError,
  TURN,
} from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { bevelled } from "./bevel.ts";
import { combine, Deadlock, shapeOf } from "./booleans.ts";
import { crossing } from "./crossing.ts";
import { kernelMessage, oc } from "./instance.ts";
import { facesAt } from "./nearest.ts";
import { hollowed, offset, thickened } from "./offset.ts";
import { asOperand, Body, type Operand } from "./operand.ts";
import { revolution, sphere } from "./revolution.ts";
import { own, release, scoped } from "./scope.ts";
import { skinned } from "./skin.ts";
import { isSound } from "./soundness.ts";
import { cellsOf, compound, subShapes, together } from "./topology.ts";
import { moved, vec } from "./values.ts";
import type { Operation } from "./verify.ts";
import { stretched, warped } from "./warp.ts";
import { face, vertex, wire } from "./wires.ts";

const TOUCHING = "Shapes that only just touch are the usual cause: let them overlap a little, or try -b three.";

/** Runs kernel work in a scope of its own, and words any failure as a failure of this geometry. */
export function attempt<T>(geometry: Geometry, task: string, work: () => T): T {
  try {
    return scoped(work);
  } catch (thrown) {
    if (thrown instanceof KernelError) throw thrown;
    if (thrown instanceof SteleError) throw new KernelError(geometry.key, thrown.message, thrown.hint);
    throw new KernelError(geometry.key, `OpenCascade could not ${task} this shape: ${kernelMessage(thrown)}`, TOUCHING);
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

  #operand({ geometry, placement }: Placed): Operand {
    return { body: this.#body(geometry), placement, symmetry: symmetryOf(geometry), freeForm: freeFormOf(geometry) };
  }

  #makingOf({ geometry: { kind, dimension, operands } }: Placed): Operand["madeOf"] {
    if (dimension < 3 || (kind !== "union" && kind !== "difference" && kind !== "intersection")) return undefined;
    return { operation: kind, parts: operands.map((operand) => this.#operand(operand)) };
  }

  #build(geometry: Geometry): Body | TopoDS_Shape {
    const all = geometry.operands.map(
      (operand): Operand => ({ ...this.#operand(operand), madeOf: this.#makingOf(operand) }),
    );
    const present = all.filter(({ body }) => !body.isEmpty);
    const isWhole = present.length === all.length;
    const combined = (operation: Operation) => {
      try {
        return combine(operation, present);
      } catch (thrown) {
        if (!(thrown instanceof Deadlock)) throw thrown;
        const culprits = [present[0], thrown.tool].map((operand) => all.indexOf(operand));
        throw new KernelError(
          geometry.key,
          `OpenCascade could not do this boolean: ${thrown.message}`,
          TOUCHING,
          culprits,
        );
      }
    };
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
        return revolution(geometry);
      case "skin":
        return skinned(geometry.faces, geometry.dimension === 3);
      case "union":
        return present.length > 1 ? combined("union") : together(present.map(shapeOf));
      case "difference":
        return present.length > 1 && !all[0].body.isEmpty ? combined("difference") : shapeOf(all[0]);
      case "intersection":
        return isWhole ? combined("intersection") : compound([]);
      case "crossing":
        return all[0].body.isEmpty || all[1].body.isEmpty ? compound([]) : crossing(all, geometry.dimension);
      default:
        return isWhole ? changed(shapeOf(all[0]), geometry) : compound([]);
    }
  }
}

type Change = GeometryOf<
  "extrusion" | "faces" | "fillet" | "chamfer" | "offset" | "shell" | "thickening" | "stretch" | "bend"
>;

/** What is made from one shape that is not empty. */
function changed(shape: TopoDS_Shape, geometry: Change): Body | TopoDS_Shape {
  const size = diagonal(geometry.box);
  switch (geometry.kind) {
    case "extrusion":
      return extruded(shape, geometry);
    case "faces":
      return together(geometry.at.length ? facesAt(shape, geometry.at, size) : subShapes(shape, "SHELL"));
    case "fillet":
    case "chamfer":
      return bevelled(shape, geometry);
    case "offset":
      return offset(shape, geometry);
    case "shell":
      return hollowed(shape, geometry);
    case "thickening":
      return thickened(shape, geometry);
    case "stretch":
      return stretched(shape, geometry.dimension, geometry.map, size);
    case "bend":
      return warped(shape, geometry.dimension, (p) => bent(p, geometry.radius), size);
  }
}

function extruded(
  shape: TopoDS_Shape,
  { direction, dimension, operands }: GeometryOf<"extrusion">,
): Body | TopoDS_Shape {
  const cells = cellsOf(own(own(new oc.BRepPrimAPI_MakePrism(shape, vec(direction), false, true)).Shape()), dimension);
  if (dimension < 3 || operands[0].geometry.kind === "region") return together(cells);
  if (!isFlat(operands[0].geometry) && !cells.every((solid) => isSound(solid, 3))) {
    throw new SteleError("the surface would pass through itself on the way", {
      hint: "Extrude it less far, or in pieces.",
    });
  }
  // Each face gives a solid of its own.
  return cells.length > 1 ? combine("union", cells.map(asOperand)) : cells[0];
}

function freeFormOf(geometry: Geometry): Operand["freeForm"] {
  const isRound = geometry.kind === "sphere" || geometry.kind === "revolution" || symmetryOf(geometry) === "axis";
  return isRound && geometry.dimension === 3 ? () => skinned(knownFaces(geometry) ?? [], true) : undefined;
}

function symmetryOf(geometry: Geometry): Operand["symmetry"] {
  if (isBall(geometry)) return "centre";
  if (geometry.kind === "revolution")
    return geometry.angle === TURN && keyOf(geometry.stretch) === keyOf(IDENTITY) ? "axis" : "none";
  if (geometry.kind === "extrusion") {
    const [x, y] = geometry.direction;
    return isZero(x) && isZero(y) ? symmetryOf(geometry.operands[0].geometry) : "none";
  }
  const isRound = ([arc, ...more]: Path) =>
    !more.length && arc.kind === "arc" && isZero(norm(arc.center)) && principalAxes(arc).isCircular;
  return geometry.kind === "region" && geometry.loops.every(isRound) ? "axis" : "none";
}
