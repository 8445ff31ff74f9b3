import { SteleError } from "../errors.ts";
import { KernelError } from "../kernel.ts";
import { currentRun } from "../run.ts";
import type { Source } from "../source.ts";

/** One use of a word by a script. */
export interface Call {
  readonly word: string;
  /** The arguments after checking, in the order of the word's parameters. */
  readonly args: readonly unknown[];
  readonly source: Source;
}

let active: { word: string; args: readonly unknown[]; call?: Call } | undefined;

/** Runs a word's body. Every shape made meanwhile belongs to this call. */
export function during<T>(word: string, args: readonly unknown[], body: () => T): T {
  const outer = active;
  active = { word, args };
  try {
    return body();
  } finally {
    active = outer;
  }
}

/** Whether a word is at work, so that a call now is its own and not the script's. */
export const isWithinWord = (): boolean => active !== undefined;

/** The call under way. Its source is captured on first request, as words like `xyz` never need one. */
export function activeCall(): Call {
  if (!active) return { word: "shape", args: [], source: currentRun().origin() };
  active.call ??= { word: active.word, args: active.args, source: currentRun().origin() };
  return active.call;
}

/** Runs work that a call put off, as part of that call: its shapes and its errors get the call's line. */
export function resuming<T>(call: Call, body: () => T): T {
  const outer = active;
  active = { word: call.word, args: call.args, call };
  try {
    return body();
  } catch (error) {
    if (error instanceof SteleError && !(error instanceof KernelError) && !error.source) {
      error.message = `${call.word}: ${error.message}`;
      error.source = call.source;
    }
    throw error;
  } finally {
    active = outer;
  }
}
