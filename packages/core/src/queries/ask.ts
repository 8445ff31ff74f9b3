import { membersOf } from "../graph/group.ts";
import type { Shape, Shapes } from "../graph/shape.ts";
import { kernelOfRun } from "../kernel-of-run.ts";
import { knownBounds } from "../plan/extent.ts";
import { located } from "../plan/located.ts";
import { type Part, type Plan, plan, Unbounded } from "../plan/plan.ts";
import { type Box, encloseAll } from "../space/box.ts";

/** A script asks about one shape many times, as when it walks along a curve. */
const plans = new WeakMap<Shape, Plan>();

function planOf(shape: Shape): Plan {
  const known = plans.get(shape) ?? plan(shape);
  plans.set(shape, known);
  return known;
}

/** Answers a question about the parts of some shapes, and gives a kernel's failure the line that made the geometry. */
export function ask<T>(shapes: Shapes, answer: (parts: readonly Part[]) => T): T {
  const planned = membersOf(shapes).map(planOf);
  try {
    return answer(planned.flatMap(({ parts }) => parts));
  } catch (error) {
    throw planned.reduce(located, error);
  }
}

/** Tight bounds, the same whichever backend builds the model. No kernel starts where a formula serves. */
export function exactBounds(shapes: Shapes): Box {
  return ask(shapes, (parts) => encloseAll(parts.map((part) => knownBounds(part) ?? kernelOfRun().bounds(part))));
}

export function isUnbounded(shape: Shape): boolean {
  try {
    planOf(shape);
    return false;
  } catch (error) {
    if (error instanceof Unbounded) return true;
    throw error;
  }
}
