// How a script's thread reaches the command; start-thread.ts is the other end.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Question } from "@stele/core";
import type { Progress } from "../request.ts";
import type { ScriptThreadData, ThreadMessage } from "./start-thread.ts";

/** A script that prints faster than the other side can show is held back at this many messages. */
const MOST_UNREAD = 1000;

export const { request } = workerData as ScriptThreadData;
const { unread, answers } = workerData as ScriptThreadData;

export function send<Result>(message: ThreadMessage<Result>): void {
  parentPort?.postMessage(message);
  Atomics.add(unread, 0, 1);
  for (let count = Atomics.load(unread, 0); count > MOST_UNREAD; count = Atomics.load(unread, 0))
    Atomics.wait(unread, 0, count, 5);
}

/** Sleeps until the user has answered. */
export function askUser(question: Question): string | undefined {
  if (!answers) return undefined;
  send({ kind: "question", question });
  while (Atomics.exchange(answers.signal, 0, 0) === 0) Atomics.wait(answers.signal, 0, 0);
  return receiveMessageOnPort(answers.port)?.message;
}

/** A worker's own streams flush only when its event loop turns, which it never does in a long loop. */
export function redirectStreams(tell: (progress: Progress) => void): void {
  for (const stream of ["stdout", "stderr"] as const) {
    process[stream].write = (text: string | Uint8Array, ...rest: unknown[]): boolean => {
      tell({ kind: "print", stream, text });
      const done = rest.at(-1);
      if (typeof done === "function") queueMicrotask(() => done());
      return true;
    };
  }
}
