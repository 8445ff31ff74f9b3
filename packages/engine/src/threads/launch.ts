import { Worker } from "node:worker_threads";
import type { Failure, Outcome, Progress, Request } from "../request.ts";
import { whereaboutsOf } from "./whereabouts.ts";

export interface ScriptThreadData {
  readonly request: Request;
  /** One shared cell: how many messages are still on their way. */
  readonly unread: Int32Array;
}

export interface Launched {
  /** Never rejects. */
  readonly outcome: Promise<Outcome>;
  /** Ends the script and its kernels wherever they are. The outcome is then this failure, unless it was settled. */
  stop(message: string, hint?: string): void;
  /** As `stop`, but first asks the script which line it has reached, and gives the failure that place. */
  interrupt(message: string, hint?: string): Promise<void>;
}

/** Deep enough for some millions of calls. */
const STACK_MB = 256;

/** Node's exit code for a module whose top-level `await` can never finish. */
const NEVER_SETTLED = 13;

/** Runs a script in a thread of its own. */
export function launch(request: Request, onProgress: (progress: Progress) => void): Launched {
  const unread = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("./script-thread.js", import.meta.url), {
    workerData: { request, unread } satisfies ScriptThreadData,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  let settle: (outcome: Outcome) => void;
  const outcome = new Promise<Outcome>((resolve) => {
    settle = (result) => {
      resolve(result);
      worker.removeAllListeners("message");
      void worker.terminate();
    };
  });
  const stop = (message: string, hint?: string, stack?: string) =>
    settle({ ok: false, isUsage: false, error: { message, hint, stack, positions: [] } } satisfies Failure);
  worker.on("message", (message: Progress | Outcome) => {
    Atomics.sub(unread, 0, 1);
    if ("ok" in message) settle(message);
    else onProgress(message);
  });
  worker.on("error", (error: NodeJS.ErrnoException) => {
    if (error?.code === "ERR_WORKER_OUT_OF_MEMORY")
      stop("the script ran out of memory", "Look for a loop that never ends.");
    else stop(error?.message ?? String(error), "Run again with --debug to see where this came from.", error?.stack);
  });
  worker.on("exit", (code) => {
    if (code === NEVER_SETTLED) stop("the script waits for a promise that never settles", "Look at what it awaits.");
    else
      stop(
        `the script called process.exit(${code}) before its model was built`,
        "Throw an error to stop, or let it run to its end.",
      );
  });
  const interrupt = async (message: string, hint?: string) => {
    settle({ ok: false, isUsage: false, error: { ...(await whereaboutsOf(worker)), message, hint } });
  };
  return { outcome, stop, interrupt };
}
