// The one place where data flows backwards: a script asks about a shape, and waits for the answer.
import { SteleError } from "./errors.ts";
import type { ExactKernel } from "./kernel.ts";
import { currentRun } from "./run.ts";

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
