// What passes between the REPL and the thread that holds its session. All of it is plain data.
import type { Output, Request, Success } from "../request.ts";

/** An order that the session is different for. */
export type Change =
  | { readonly kind: "enter"; readonly text: string; readonly line: number }
  | { readonly kind: "load"; readonly file: string }
  | { readonly kind: "clear" };

export type Order =
  | Change
  /** Checks the request's settings. */
  | { readonly kind: "open" }
  | { readonly kind: "describe"; readonly word: string }
  | { readonly kind: "deliver"; readonly goal: Request["goal"] };

/** What came of each look at a file and each question to the user, in turn, by what was asked. */
export type Findings = Map<string, ({ readonly value: unknown } | { readonly error: string })[]>;

/** A change with all that it took from outside, so that it can be made again. */
export interface Deed {
  readonly change: Change;
  readonly findings: Findings;
}

export interface Reply {
  /** If not, its failures have been told on the way. */
  readonly isOk: boolean;
  readonly wasStopped?: boolean;
  readonly deed?: Deed;
  /** The files that the forms have written, for the command to put on disk. */
  readonly outputs?: readonly Output[];
  readonly delivered?: Success;
  /** All that can be named, if that has changed. */
  readonly names?: readonly string[];
  /** The status that the user asked to leave with. */
  readonly exit?: number;
}

/** A new thread is first brought to where an earlier one was. That gets no reply. */
export type ReplMessage = Order | { readonly kind: "restore"; readonly deeds: readonly Deed[] };
