// OpenCascade can lose a whole operand, or miss a cut, and call the result valid. These checks catch that.

import {
  BoxIndex,
  cross,
  diagonal,
  grown,
  IDENTITY,
  invertRigid,
  mapBox,
  mapPoint,
  mapVector,
  norm,
  type Vec,
} from "@stele/core";
import { looseBounds } from "./bounds.ts";
import { traceOf } from "./meshing.ts";
import { type Body, type Operand, ROUGH } from "./operand.ts";
import { isValid, toleranceOf } from "./topology.ts";
import { moved } from "./values.ts";

export type Operation = "union" | "difference" | "intersection";

/** What is wrong with the result of a boolean, if anything. `isSuspect` asks for the slow check whatever the faces. */
export function faultOf(
  operation: Operation,
  operands: readonly Operand[],
  result: Body,
  isSuspect: boolean,
): string | undefined {
  if (!isPossible(operation, operands, result.size)) return "its result had an impossible size";
  if (isSlack(operands, result)) return "its result had gaps in it";
  if (!isValid(result.shape)) return "its result was not a valid shape";
  if (!isSuspect && areSimple(operands)) return undefined;
  const isRight =
    result.dimension === 3
      ? agreesAtProbes(operation, operands, result) && hasNoStraySkin(operation, operands, result)
      : keepsItsProbes(operation, operands, result);
  return isRight ? undefined : "its result had too much or too little in it";
}

/** Gives, for a point, what each solid near it says of all within a radius: inside, outside, or undefined. */
function askerOf(solids: readonly Operand[]): (p: Vec, radius?: number) => Map<number, boolean | undefined> {
  const index = new BoxIndex(solids.map(({ body, placement }) => mapBox(placement, body.enclosure.box)));
  const inverses = solids.map(({ placement }) => invertRigid(placement));
  return (p, radius = 0) =>
    new Map(
      index
        .meeting(grown({ min: p, max: p }, radius))
        .map((i) => [i, solids[i].body.enclosure.contains(mapPoint(inverses[i], p), radius)]),
    );
}

/** Tries points of a curve or surface that solids cut: each must be on the result just when the solids say so. */
function keepsItsProbes(operation: Operation, [first, ...tools]: readonly Operand[], result: Body): boolean {
  if (tools.some(({ body }) => body.dimension < 3)) return true;
  const extent = diagonal(looseBounds(first.body.shape));
  const whole = traceOf(moved(first.body.shape, first.placement), result.dimension, extent);
  const kept = traceOf(result.shape, result.dimension, extent);
  const [ask, doubt] = [askerOf(tools), whole.error + kept.error];
  const isCovered = (p: Vec, radius: number) => {
    const answers = [...ask(p, radius).values()];
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
  return whole
    .probes((p, radius) => isCovered(p, radius) === undefined)
    .every((p) => {
      const covered = isCovered(p, 2 * doubt);
      return covered === undefined || kept.isWithin(doubt, p) === (covered === (operation === "intersection"));
    });
}

/** The kernel does not go wrong without a warning on planes, and on cylinders that are parallel. */
function areSimple(operands: readonly Operand[]): boolean {
  const axes = operands.flatMap(({ body, placement }) => body.axes?.map((axis) => mapVector(placement, axis)) ?? []);
  return operands.every(({ body }) => body.axes) && axes.every((axis) => norm(cross(axis, axes[0])) < 1e-9);
}

function isPossible(operation: Operation, [first, ...others]: readonly Operand[], size: number): boolean {
  const whole = first.body.size;
  const peers = others.map(({ body }) => (body.dimension === first.body.dimension ? body.size : Infinity));
  const total = peers.reduce((sum, peer) => sum + peer, 0);
  const [least, most] = {
    union: [peers.reduce((a, b) => Math.max(a, b), whole), whole + total],
    difference: [Math.max(0, whole - total), whole],
    intersection: [0, Math.min(whole, total)],
  }[operation];
  const slack = 100 * ROUGH * most;
  return size >= least - slack && size <= most + slack;
}

/** Pairs of probes are shared out among the operands, but none gets fewer than the least. */
const PROBES = { inAll: 400, least: 24 };

/** Tries points on both sides of every skin: each must be in the result just when the operands say so. */
function agreesAtProbes(operation: Operation, operands: readonly Operand[], result: Body): boolean {
  const ask = askerOf(operands);
  const pairs = Math.max(PROBES.least, Math.round(PROBES.inAll / (operands.length + 1)));
  const agrees = (p: Vec): boolean => {
    const answers = ask(p);
    if ([...answers.values()].includes(undefined)) return true;
    const within = [...answers.keys()].filter((i) => answers.get(i));
    const expected = {
      union: within.length > 0,
      intersection: within.length === operands.length,
      difference: String(within) === "0",
    }[operation];
    return result.enclosure.contains(p) !== !expected;
  };
  return [...operands, { body: result, placement: IDENTITY }].every(({ body, placement }) =>
    body.enclosure.probes(pairs).every((probe) => agrees(mapPoint(placement, probe))),
  );
}

/** The kernel can make any gap valid, by raising the tolerance of the edge beside it. */
function isSlack(operands: readonly Operand[], result: Body): boolean {
  const inherited = operands.reduce((most, { body }) => Math.max(most, toleranceOf(body.shape)), 0);
  return toleranceOf(result.shape) > Math.max(4 * inherited, 2e-4 * diagonal(looseBounds(result.shape)));
}

/** A missed cut in a thin wall slips between the probes, but leaves skin well inside the tool. */
function hasNoStraySkin(operation: Operation, operands: readonly Operand[], { enclosure }: Body): boolean {
  return operands.every(({ body, placement }, i) => {
    if (operation === "intersection" || (operation === "difference" && i === 0)) return true;
    const points = enclosure.skinWithin(
      body.enclosure.box,
      placement,
      Math.max(PROBES.least, Math.round(PROBES.inAll / operands.length)),
    );
    return !points.some((p) => body.enclosure.contains(p, enclosure.error));
  });
}
