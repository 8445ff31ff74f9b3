import { type Dimension, TOLERANCE } from "@stele/core";
import type { BRepAlgoAPI_BooleanOperation, TopoDS_Shape } from "replicad-opencascadejs";
import { gapBetween } from "./bounds.ts";
import { kernelMessage, oc } from "./instance.ts";
import { sizeOf } from "./measures.ts";
import { own, scoped } from "./scope.ts";
import { cellsOf, edgesOf, facesOf, isValid, listOf, subShapes, surfaceType, together } from "./topology.ts";

export type Operation = "union" | "difference" | "intersection";

/** An operand that is not empty, in the boolean's frame. */
export interface Operand {
  readonly shape: TopoDS_Shape;
  readonly dimension: Dimension;
  /** Its volume, area or length, roughly. */
  readonly size: () => number;
}

/** Enough to tell a wrong result from a right one. */
export const ROUGH = 1e-5;

function run(
  algorithm: BRepAlgoAPI_BooleanOperation,
  first: TopoDS_Shape,
  others: readonly TopoDS_Shape[],
  fuzz: number,
): TopoDS_Shape {
  // Without Clear(), deleting the algorithm leaks its working data.
  own(algorithm);
  own({ delete: () => algorithm.Clear() });
  algorithm.SetArguments(listOf([first]));
  algorithm.SetTools(listOf(others));
  algorithm.SetNonDestructive(true);
  algorithm.SetToFillHistory(false);
  algorithm.SetUseOBB(true);
  if (fuzz) algorithm.SetFuzzyValue(fuzz);
  algorithm.Build(own(new oc.Message_ProgressRange()));
  if (algorithm.HasErrors()) throw new Error("the kernel reported an error");
  return own(algorithm.Shape());
}

function algorithmFor(operation: Operation): BRepAlgoAPI_BooleanOperation {
  if (operation === "union") return new oc.BRepAlgoAPI_Fuse();
  return operation === "difference" ? new oc.BRepAlgoAPI_Cut() : new oc.BRepAlgoAPI_Common();
}

/** Whether a result of this size can have come from these operands. */
function isPossible(operation: Operation, size: number, first: Operand, others: readonly Operand[]): boolean {
  const whole = first.size();
  const peers = others.map((other) => (other.dimension === first.dimension ? other.size() : Infinity));
  const total = peers.reduce((sum, peer) => sum + peer, 0);
  const [least, most] = {
    union: [peers.reduce((a, b) => Math.max(a, b), whole), whole + total],
    difference: [Math.max(0, whole - total), whole],
    intersection: [0, Math.min(whole, total)],
  }[operation];
  const slack = 100 * ROUGH * most;
  return size >= least - slack && size <= most + slack;
}

/**
 * A boolean whose result has been checked. The kernel can fail without saying so; where it does,
 * other ways are tried, and if none works the error says what was wrong with the first.
 */
export function combine(operation: Operation, first: Operand, others: readonly Operand[]): TopoDS_Shape {
  if (first.dimension === 0) return combinePoints(operation, first, others);
  const pure = (shape: TopoDS_Shape) => together(cellsOf(shape, first.dimension));
  const tools = others.map(({ shape }) => shape);
  const atOnce = (fuzz: number) => () => pure(run(algorithmFor(operation), first.shape, tools, fuzz));
  const inTurn = () =>
    tools.reduce(
      (left, tool) =>
        cellsOf(left, first.dimension).length ? pure(run(algorithmFor(operation), left, [tool], 0)) : left,
      first.shape,
    );
  const ways = [atOnce(0), ...(tools.length > 1 ? [inTurn] : []), atOnce(10 * TOLERANCE), atOnce(100 * TOLERANCE)];
  const faults: string[] = [];
  for (const way of ways) {
    try {
      const result = way();
      const size = sizeOf(result, first.dimension, ROUGH);
      if (!isPossible(operation, size, first, others)) faults.push("its result had an impossible size");
      else if (!isValid(result)) faults.push("its result was not a valid shape");
      else return tidied(result, first.dimension, size);
    } catch (thrown) {
      faults.push(kernelMessage(thrown));
    }
  }
  throw new Error(faults[0]);
}

/** Merges faces and edges that a boolean left in pieces. Merging can wreck a shape, so it must change no measure. */
function tidied(shape: TopoDS_Shape, dimension: Dimension, size: number): TopoDS_Shape {
  const faces = facesOf(shape);
  if (!faces.length) return shape;
  const unifier = own(new oc.ShapeUpgrade_UnifySameDomain(shape, true, true, false));
  unifier.SetSafeInputMode(true);
  // A sphere is in two halves on purpose.
  for (const face of faces)
    if (surfaceType(face) === "GeomAbs_Sphere") for (const edge of edgesOf(face)) unifier.KeepShape(edge);
  try {
    unifier.Build();
    const merged = own(unifier.Shape());
    if (subShapes(merged, "EDGE").length === subShapes(shape, "EDGE").length) return shape;
    return Math.abs(sizeOf(merged, dimension, ROUGH) - size) <= 10 * ROUGH * size && isValid(merged) ? merged : shape;
  } catch {
    // The shape is right as it is; it only has more faces than it needs.
    return shape;
  }
}

/** Points are sorted by their distance, which is zero inside a solid; this build has no classifier. */
function combinePoints(operation: Operation, first: Operand, others: readonly Operand[]): TopoDS_Shape {
  const liesOn = (point: TopoDS_Shape, cell: TopoDS_Shape) =>
    scoped(() => gapBetween(point, cell).Value() <= 2 * TOLERANCE);
  const points = cellsOf(first.shape, 0);
  const cells = others.flatMap(({ shape, dimension }) => cellsOf(shape, dimension));
  if (operation !== "union") {
    return together(
      points.filter((point) => cells.some((cell) => liesOn(point, cell)) === (operation === "intersection")),
    );
  }
  for (const cell of cells) if (!points.some((point) => liesOn(point, cell))) points.push(cell);
  return together(points);
}

/** The curves along which two shapes cross, or the points at which they do and that are on no such curve. */
export function crossing(a: TopoDS_Shape, b: TopoDS_Shape, dimension: Dimension): TopoDS_Shape {
  const section = run(new oc.BRepAlgoAPI_Section(), a, [b], 0);
  return together(dimension === 0 ? subShapes(section, "VERTEX", "EDGE") : edgesOf(section));
}
