// The one place where data flows backwards: a script asks about a shape, and waits for the answer.
import { SteleError } from "./errors.ts";
import type { Shapes } from "./graph/shape.ts";
import { type ExactKernel, KernelError } from "./kernel.ts";
import { knownBounds } from "./plan/extent.ts";
import { type Plan, plan } from "./plan/plan.ts";
import { currentRun } from "./run.ts";
import { type Box, encloseAll } from "./space/box.ts";

let openKernel = (): ExactKernel => {
  throw new SteleError("this needs a kernel, and none is set up", { hint: 'Import the words from "stele-cad".' });
};

/** The engine says here how to reach the exact kernel, since core knows none. */
export function provideKernel(open: () => ExactKernel): void {
  openKernel = open;
}

/** The exact kernel of the current run. Its queries and its model share it, so nothing is built twice. */
export function kernelOfRun(): ExactKernel {
  const run = currentRun();
  run.kernel ??= openKernel();
  return run.kernel;
}

/** Gives a kernel's failure the word and the line that asked for the geometry. */
export function located(error: unknown, { catalogue }: Plan): unknown {
  const call = error instanceof KernelError && catalogue.get(error.key)?.call;
  if (!call) return error;
  return new SteleError(`${call.word}: ${error.message}`, { hint: error.hint, source: call.source, cause: error });
}

/** Tight bounds, the same whichever backend builds the model. No kernel starts where a formula serves. */
export function exactBounds(shapes: Shapes): Box {
  const planned = plan(shapes);
  try {
    return encloseAll(planned.parts.map((part) => knownBounds(part) ?? kernelOfRun().bounds(part)));
  } catch (error) {
    throw located(error, planned);
  }
}
