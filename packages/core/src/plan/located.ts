import { SteleError } from "../errors.ts";
import { KernelError } from "../kernel.ts";
import type { Catalogue } from "./workshop.ts";

/** Gives a kernel's failure the word and the line that asked for the geometry. */
export function located(error: unknown, { catalogue }: { readonly catalogue: Catalogue }): unknown {
  const call = error instanceof KernelError && catalogue.get(error.key)?.call;
  if (!call) return error;
  return new SteleError(`${call.word}: ${error.message}`, { hint: error.hint, source: call.source, cause: error });
}
