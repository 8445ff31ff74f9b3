import type { OpenCascadeInstance } from "replicad-opencascadejs";

/** This thread's OpenCascade. `startOpenCascade` must have finished before anything reads it. */
export let oc: OpenCascadeInstance;

let starting: Promise<void> | undefined;

export function startOpenCascade(): Promise<void> {
  const silent = () => {};
  starting ??= import("replicad-opencascadejs").then(async ({ default: start }) => {
    // The STEP writer prints statistics, and standard output belongs to the script.
    oc = await start({ print: silent, printErr: silent });
  });
  return starting;
}

/** What went wrong inside the kernel, in words. */
export function kernelMessage(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  const [type, message] = oc.getExceptionMessage(thrown as never);
  return message || type;
}
