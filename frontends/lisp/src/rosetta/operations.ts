import type { Shape } from "@stele/core";
import * as core from "@stele/core";
import { bodyForm } from "../expand/control.ts";
import { forms } from "../expand/scope.ts";
import { double } from "../numbers/arithmetic.ts";
import { isReal } from "../numbers/tower.ts";
import { call } from "../runtime/calls.ts";
import { items } from "../runtime/checks.ts";
import { expected, Fault } from "../runtime/faults.ts";
import { type Library, primitives } from "../runtime/primitives.ts";
import type { Procedure } from "../runtime/procedures.ts";
import { isList, listOf, type Value } from "../runtime/values.ts";
import { corePrimitives } from "./core-calls.ts";
import { finite } from "./frames.ts";
import { readersOf } from "./kinds.ts";
import { asLocation, currentCs, currentOrigin, directionOf, worldOf } from "./location.ts";
import { draw, Handle, handle, handles, model } from "./model.ts";
import { ownZ } from "./solids.ts";

const RESULT_KINDS = [
  "union",
  "intersection",
  "subtraction",
  "surface",
  "slice",
  "extrusion",
  "move",
  "rotate",
  "scale",
  "mirror",
  "join-curves",
  "sweep",
  "loft",
  "revolve",
  "thicken",
];

/** An operation that makes one shape of many. */
function combining(kind: string, operate: (shapes: Shape[]) => Shape): Procedure {
  return (...args) => {
    const operands = handles(args);
    return draw(operate(operands.map((operand) => operand.shape)), { kind }, operands);
  };
}

/** Changes a shape, or each shape of a list. */
export function changed(subject: Value, kind: string, change: (shape: Shape) => Shape, keepsOriginal = false): Value {
  if (isList(subject)) return listOf(items(subject).map((item) => changed(item, kind, change, keepsOriginal)));
  const original = handle(subject);
  if (!keepsOriginal) return draw(change(original.shape), { kind }, [original]);
  // The operation uses up a stand-in, which passes on the layer and colour.
  const copy = new Handle(original.shape, original.recipe, original.tags);
  return draw(change(original.shape), { kind }, [copy]);
}

/** Later Rosetta puts the shape first; in 2012 it came last. */
const isShapeLast = (args: readonly Value[]) =>
  args.length > 1 && (isReal(args[0]) || asLocation(args[0]) !== undefined);

function move(...args: Value[]): Value {
  const [subject, vector] = isShapeLast(args) ? args.toReversed() : args;
  const offset = vector === undefined ? currentCs.value.axes.x : worldOf(vector);
  return changed(subject, "move", (shape) => core.move(shape, offset));
}

function rotate(...args: Value[]): Value {
  if (isShapeLast(args)) {
    const axis = args.length > 2 ? directionOf(args[1]) : core.Z;
    return changed(args.at(-1), "rotate", (shape) => core.rotate(shape, double(args[0]), core.ORIGIN, axis));
  }
  const [subject, angle = Math.PI / 2, start = currentOrigin(), end] = args;
  const axis = end === undefined ? worldOf(ownZ(start)) : core.minus(worldOf(end), worldOf(start));
  if (core.isZero(core.norm(axis))) expected("two different locations on the axis", end);
  return changed(subject, "rotate", (shape) => core.rotate(shape, double(angle), worldOf(start), axis));
}

function scale(...args: Value[]): Value {
  const [subject, factor = 1, center = currentOrigin()] = isShapeLast(args)
    ? [args.at(-1), ...args.slice(0, -1)]
    : args;
  const factors = asLocation(factor) ? worldOf(factor) : double(factor);
  return changed(subject, "scale", (shape) => core.scale(shape, factors, worldOf(center)));
}

function mirror(
  subject: Value,
  place: Value = currentOrigin(),
  normal: Value = ownZ(currentOrigin()),
  copy: Value = true,
): Value {
  return changed(subject, "mirror", (shape) => core.mirror(shape, worldOf(place), directionOf(normal)), copy !== false);
}

function extrusion(...args: Value[]): Value {
  const [subject, by = 1, direction] = isShapeLast(args) ? [args.at(-1), ...args.slice(0, -1)] : args;
  const along = direction === undefined ? undefined : core.times(directionOf(direction), finite(by));
  return changed(subject, "extrusion", (shape) =>
    core.extrude(shape, along ?? (isReal(by) ? double(by) : worldOf(by))),
  );
}

function slice(subject: Value, place: Value = currentOrigin(), normal: Value = ownZ(place)): Value {
  return changed(subject, "slice", (shape) => core.slice(shape, worldOf(place), directionOf(normal)));
}

/** The edges that belong to one face only. Two faces' edges are the same one if their middles are. */
function boundaryOf(surface: Shape): Shape {
  if (core.dimension(surface) !== 2)
    throw new Fault("expects a surface", { hint: "Fill a closed curve with surface." });
  const places = new core.Places(100 * core.TOLERANCE);
  const middleOf = (edge: Shape) => places.numberOf(core.frameAtLength(edge, core.length(edge) / 2).origin.toJSON());
  const edges = core.faces(surface).flatMap((face) => core.edges(face));
  return core.union([...core.groupBy(edges, middleOf).values()].filter((same) => same.length === 1));
}

function deleteAll(doomed: readonly Handle[]): void {
  for (const each of doomed) model().delete(each);
}

/** The shapes that `body` makes, left undrawn. */
function virtual(body: Procedure): Value {
  const before = new Set(model().handles);
  call(body);
  const made = model().handles.filter((each) => !before.has(each));
  deleteAll(made);
  return listOf(made);
}

const union = combining("union", (shapes) => core.union(shapes));

export const OPERATIONS: Library = [
  ...corePrimitives({
    "union|join-surfaces shape ...": union,
    "join-curves|join curve ...": combining("join-curves", (curves) => core.join(curves)),
    "surface-boundary surface": (subject) => changed(subject, "surface-boundary", boundaryOf),
    "thicken surface [thickness]": (subject, thickness = 1) =>
      changed(subject, "thicken", (shape) => core.thicken(shape, double(thickness))),
    "intersection|intersect shape ...": combining("intersection", (shapes) => core.intersect(...shapes)),
    "subtraction|subtract shape tool ...": combining("subtraction", (shapes) =>
      core.subtract(shapes.slice(0, 1), shapes.slice(1)),
    ),
    "surface curve curve ...": combining("surface", (shapes) => core.surface(shapes)),
    "slice shape [location normal]": slice,
    "extrusion shape [height-or-vector]": extrusion,
    "extrude height [direction shape]": extrusion,
    "move shape [vector]": move,
    "rotate shape [angle axis-start axis-end]": rotate,
    "scale shape [factor center]": scale,
    "mirror shape [location normal copy?]": mirror,
    "union-mirror shape [location normal]": (subject, place, normal) => union(subject, mirror(subject, place, normal)),
  }),
  ...RESULT_KINDS.flatMap((kind) => readersOf(kind)),
  ...primitives({
    "shape? value": (value) => value instanceof Handle,
    "evaluate shape": (subject) => subject,
    "all-shapes": () => listOf(model().handles),
    "delete-shape|delete-shapes shape ...": (...args) => deleteAll(handles(args)),
    "delete-all-shapes|delete-all-elements|erase-2d-top": () => deleteAll(model().handles),
  }),
  ...forms({ "(virtual body ...)": bodyForm("virtual", 0, virtual) }),
];
