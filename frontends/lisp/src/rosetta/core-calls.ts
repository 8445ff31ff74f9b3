import { currentRun, SteleError, UsageError } from "@stele/core";
import { Fault } from "../runtime/faults.ts";
import { type Library, primitives } from "../runtime/primitives.ts";
import type { Procedure } from "../runtime/procedures.ts";

/** Core words its errors for TypeScript. */
const IN_LISP: readonly (readonly [RegExp, string])[] = [
  [/\[x, y\], \[x, y, z\] or a point,/g, "a location"],
  [/\[x, y, z\]/g, "a location"],
  [/\bxyz\(([^,]*), ([^,]*), ([^)]*)\)/g, "(xyz $1 $2 $3)"],
  [/`(\w+)\((\w*)\)`/g, "($1 $2)"],
  [/`empty`/g, "(empty-shape)"],
  [/\bMath\./g, ""],
  [/\b([Aa])n array\b/g, "$1 list"],
  [/\btrue or false\b/g, "#t or #f"],
  [/\bnot (t|f)(?:rue|alse)$/g, "not #$1"],
  [/\bnot undefined$/g, "not #<void>"],
  [/\bno option "(\w+)"/g, "no keyword #:$1"],
];

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();

function inLisp(text: string): string {
  const reworded = IN_LISP.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
  return reworded.replace(/"[^"]*"|\b[a-z]+[A-Z]\w*/g, (word) => (word.startsWith('"') ? word : kebabCase(word)));
}

/** Runs calls of core's words. A complaint loses core's name for the word, and `explain` gives it the script's. */
export function callingCore<T>(body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (!(error instanceof SteleError) || error instanceof Fault || error instanceof UsageError) throw error;
    const hint = error.hint?.startsWith("It is called as") ? undefined : error.hint;
    const message = inLisp(error.message.replace(/^\w+: /, ""));
    throw new Fault(message, { hint: hint && inLisp(hint), source: error.source, cause: error });
  }
}

/** Several of core's words may serve one of Rosetta's. They share one capture of the stack, which is the costly part. */
function fromOnePlace<T>(body: () => T): T {
  const run = currentRun();
  const { here } = run;
  const source = here();
  run.here = () => source;
  try {
    return callingCore(body);
  } finally {
    run.here = here;
  }
}

/** Primitives that call core's words, and no procedure of the script's. */
export function corePrimitives(table: Readonly<Record<string, Procedure>>): Library {
  return Object.entries(table).flatMap(([key, body]) =>
    primitives({ [key]: (...args) => fromOnePlace(() => body(...args)) }),
  );
}
