// The thread in which a script runs, so that it has a deep stack and can be ended at any moment.
import { currentRun } from "@stele/core";
import { diagnosticOf } from "../diagnostics.ts";
import { runScript } from "../run-script.ts";
import { askUser, redirectStreams, request, send } from "./inside-thread.ts";
import { offerWhereabouts } from "./whereabouts.ts";

redirectStreams(send);
offerWhereabouts(() => diagnosticOf({ message: "", source: currentRun().here() }));

const outcome = await runScript(request, send, askUser);
// Node reports some failures twice, and the second report would race the outcome to the other side.
process.on("uncaughtException", () => {});
send({ kind: "outcome", outcome });
