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

/** The call under way. Its source is captured on first request, as words like `xyz` never need one. */
export function activeCall(): Call {
  if (!active) return { word: "shape", args: [], source: currentRun().here() };
  active.call ??= { word: active.word, args: active.args, source: currentRun().here() };
  return active.call;
}
