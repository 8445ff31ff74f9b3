import type { Outcome, Progress, Request } from "../request.ts";
import { type Answerer, startScriptThread } from "./start-thread.ts";
import { whereaboutsOf } from "./whereabouts.ts";

export interface Launched {
  /** Never rejects. */
  readonly outcome: Promise<Outcome>;
  /** Ends the script and its kernels wherever they are. The outcome is then this failure, unless it was settled. */
  stop(message: string, hint?: string): void;
  /** As `stop`, but first asks the script which line it has reached, and gives the failure that place. */
  interrupt(message: string, hint?: string): Promise<void>;
}

/** Runs a script in a thread of its own. Without `onQuestion`, its prompts have only the request's answers. */
export function launch(request: Request, onProgress: (progress: Progress) => void, onQuestion?: Answerer): Launched {
  let resolve: (outcome: Outcome) => void;
  const outcome = new Promise<Outcome>((resolver) => {
    resolve = resolver;
  });
  const settle = (result: Outcome) => {
    resolve(result);
    thread.end();
  };
  const thread = startScriptThread(new URL("./script-thread.js", import.meta.url), request, {
    onProgress,
    onQuestion,
    onOutcome: settle,
    onDeath: settle,
  });
  const stop = (message: string, hint?: string) =>
    settle({ ok: false, isUsage: false, error: { message, hint, positions: [] } });
  const interrupt = async (message: string, hint?: string) => {
    settle({ ok: false, isUsage: false, error: { ...(await whereaboutsOf(thread.worker)), message, hint } });
  };
  return { outcome, stop, interrupt };
}
