import { type ErrorDetails, SteleError } from "@stele/core";
import { brief } from "./printer.ts";
import { contractViolation, type Wording } from "./racket-messages.ts";
import type { Value } from "./values.ts";

export type FaultKind = "fail" | "user" | "filesystem" | "contract" | "arity" | "divide-by-zero" | "variable" | "match";

interface FaultDetails extends ErrorDetails {
  readonly kind?: FaultKind;
  /** The message already says who complains, so the name of the procedure being called is not put before it. */
  readonly signed?: boolean;
  /** What `exn-message` gives, where Racket's words differ from the ones that Stele shows its user. */
  readonly racket?: Wording;
}

/** Enough to reach the calls that led into a deep recursion. */
const FRAMES_OF_A_FAULT = 10_000;

/** How many `with-handlers` are waiting. A fault that one may catch is not worth a long stack. */
export const handlers = { count: 0 };

/** An error of a running program. It need not say where it is: `explain` reads that from its stack. */
export class Fault extends SteleError {
  readonly kind: FaultKind;
  readonly signed: boolean;
  readonly racket: Wording | undefined;

  constructor(message: string, { kind = "contract", signed = false, racket, ...details }: FaultDetails = {}) {
    const usual = Error.stackTraceLimit;
    if (handlers.count === 0) Error.stackTraceLimit = FRAMES_OF_A_FAULT;
    super(message, details);
    Error.stackTraceLimit = usual;
    this.kind = kind;
    this.signed = signed;
    this.racket = racket;
  }
}

export function expected(wanted: string, given: Value, racket: Wording = contractViolation(wanted, given)): never {
  throw new Fault(`expects ${wanted}, but got ${brief(given)}`, { racket });
}
