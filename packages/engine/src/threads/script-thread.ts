// The thread in which a script runs, so that it has a deep stack and can be ended at any moment.
import { parentPort, workerData } from "node:worker_threads";
import { currentRun } from "@stele/core";
import { diagnosticOf } from "../diagnostics.ts";
import type { Progress } from "../request.ts";
import { runScript } from "../run-script.ts";
import type { ScriptThreadData } from "./launch.ts";
import { offerWhereabouts } from "./whereabouts.ts";

/** A script that prints faster than the other side can show is held back at this many messages. */
const MOST_UNREAD = 1000;

const { request, unread } = workerData as ScriptThreadData;

function tell(progress: Progress): void {
  parentPort?.postMessage(progress);
  Atomics.add(unread, 0, 1);
  for (let count = Atomics.load(unread, 0); count > MOST_UNREAD; count = Atomics.load(unread, 0))
    Atomics.wait(unread, 0, count, 5);
}

// A worker's own streams flush only when its event loop turns, which it never does in a long loop.
for (const stream of ["stdout", "stderr"] as const) {
  process[stream].write = (text: string | Uint8Array, ...rest: unknown[]): boolean => {
    tell({ kind: "print", stream, text });
    const done = rest.at(-1);
    if (typeof done === "function") queueMicrotask(() => done());
    return true;
  };
}

offerWhereabouts(() => diagnosticOf({ message: "", source: currentRun().here() }));

const outcome = await runScript(request, tell);
// Node reports some failures twice, and the second report would race the outcome to the other side.
process.on("uncaughtException", () => {});
parentPort?.postMessage(outcome);
