import { type ErrorDetails, SteleError } from "@stele/core";
import { brief } from "./printer.ts";
import type { Value } from "./values.ts";

export type FaultKind = "fail" | "user" | "contract" | "arity" | "divide-by-zero" | "variable";

interface FaultDetails extends ErrorDetails {
  readonly kind?: FaultKind;
  /** The message already says who complains, so the name of the procedure being called is not put before it. */
  readonly signed?: boolean;
}

/** An error of a running program. It need not say where it is: `explain` reads that from its stack. */
export class Fault extends SteleError {
  readonly kind: FaultKind;
  readonly signed: boolean;

  constructor(message: string, { kind = "contract", signed = false, ...details }: FaultDetails = {}) {
    super(message, details);
    this.kind = kind;
    this.signed = signed;
  }
}

export function expected(wanted: string, given: Value): never {
  throw new Fault(`expects ${wanted}, but got ${brief(given)}`);
}
