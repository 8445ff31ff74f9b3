// The command's end of a thread in which a script runs; inside-thread.ts is the other.
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { Question } from "@stele/core";
import type { Failure, Progress, Request } from "../request.ts";

export interface ScriptThreadData {
  readonly request: Request;
  /** One shared cell: how many messages are still on their way. */
  readonly unread: Int32Array;
  /** Where the user's answers arrive, and a shared cell that is 1 when one has. Missing if there is nobody to ask. */
  readonly answers?: { readonly port: MessagePort; readonly signal: Int32Array };
}

export type ThreadMessage<Result> =
  | Progress
  | { readonly kind: "question"; readonly question: Question }
  | { readonly kind: "outcome"; readonly outcome: Result };

/** Gives the user's answer, or undefined if they will give none. The script waits meanwhile. */
export type Answerer = (question: Question) => Promise<string | undefined>;

export interface Listeners<Result> {
  onProgress(progress: Progress): void;
  onQuestion: Answerer | undefined;
  onOutcome(outcome: Result): void;
  /** The thread has ended by itself. */
  onDeath(failure: Failure): void;
}

export interface ScriptThread {
  readonly worker: Worker;
  /** Ends the thread and its kernels wherever they are. No listener hears of it again. */
  end(): void;
}

/** Deep enough for some millions of calls. */
const STACK_MB = 256;

/** Node's exit code for a module whose top-level `await` can never finish. */
const NEVER_SETTLED = 13;

const sharedCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function startScriptThread<Result>(entry: URL, request: Request, listeners: Listeners<Result>): ScriptThread {
  const { onProgress, onQuestion, onOutcome, onDeath } = listeners;
  const [unread, signal, { port1, port2 }] = [sharedCell(), sharedCell(), new MessageChannel()];
  const worker = new Worker(entry, {
    workerData: { request, unread, answers: onQuestion && { port: port2, signal } } satisfies ScriptThreadData,
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  const answer = async (question: Question) => {
    port1.postMessage(await onQuestion?.(question));
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  let isOver = false;
  const die = (message: string, hint: string, stack?: string) => {
    if (!isOver) onDeath({ ok: false, isUsage: false, error: { message, hint, stack, positions: [] } });
  };
  worker.on("message", (message: ThreadMessage<Result>) => {
    Atomics.sub(unread, 0, 1);
    if (isOver) return;
    if (message.kind === "outcome") onOutcome(message.outcome);
    else if (message.kind === "question") void answer(message.question);
    else onProgress(message);
  });
  worker.on("error", (error: NodeJS.ErrnoException) => {
    if (error?.code === "ERR_WORKER_OUT_OF_MEMORY")
      die("the script ran out of memory", "Look for a loop that never ends.");
    else die(error?.message ?? String(error), "Run again with --debug to see where this came from.", error?.stack);
  });
  worker.on("exit", (code) => {
    if (code === NEVER_SETTLED) die("the script waits for a promise that never settles", "Look at what it awaits.");
    else
      die(
        `the script called process.exit(${code}) before its model was built`,
        "Throw an error to stop, or let it run to its end.",
      );
  });
  const end = () => {
    isOver = true;
    void worker.terminate();
  };
  return { worker, end };
}
