// What passes between whoever wants a script run and the thread that runs it. All of it is plain data.
import type { Camera, Position, Size, Unit } from "@stele/core";
import type { Measures } from "./measures.ts";

/** Paths are as the user gave them, from the working folder. */
export interface Request {
  readonly script: string;
  /** A built-in backend's name, or the file of the user's own. */
  readonly backend?: string;
  readonly parameterFile?: string;
  /** Name and text of each value; these beat the file's. */
  readonly parameters: readonly (readonly [string, string])[];
  /** For the script's prompts, in order. */
  readonly answers?: readonly string[];
  readonly model?: string;
  readonly segments?: number;
  readonly goal:
    | { readonly kind: "check" }
    | { readonly kind: "measure"; readonly by?: string }
    | {
        readonly kind: "write";
        readonly files: readonly string[];
        readonly scale?: number;
        readonly size?: Size;
        /** The folder for the pictures that the script asks for. */
        readonly renders?: string;
      };
}

/** An error or a warning, ready to show. */
export interface Diagnostic {
  readonly message: string;
  readonly hint?: string;
  /** The place, then its callers. */
  readonly positions: readonly Position[];
  /** The text of the first position's line. */
  readonly excerpt?: string;
  readonly stack?: string;
}

export interface Output {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
}

/** A part that `stele check` built, which stands for all its copies. */
export interface CheckedPart {
  /** Its `name` tag, or the word that made it. */
  readonly name: string;
  readonly position: Position | null;
  readonly copies: number;
  readonly dimension: number;
  /** Its volume, area, length or number of points on each kernel; null where that refused it. */
  readonly occt: number | null;
  readonly three: number | null;
  readonly ok: boolean;
}

export interface CheckReport {
  readonly units: Unit;
  readonly segments: number;
  readonly parts: readonly CheckedPart[];
  readonly faults: readonly Diagnostic[];
}

export interface Success {
  readonly ok: true;
  readonly hasModel: boolean;
  readonly outputs: readonly Output[];
  readonly measures?: Measures;
  readonly check?: CheckReport;
  readonly camera?: Camera;
  /** The names of the pictures that the script asked for. */
  readonly renders: readonly string[];
}

export interface Failure {
  readonly ok: false;
  readonly isUsage: boolean;
  readonly error: Diagnostic;
}

export type Outcome = Success | Failure;

/** What happens on the way. */
export type Progress =
  | { readonly kind: "print"; readonly stream: "stdout" | "stderr"; readonly text: string | Uint8Array }
  /** At the REPL, a failure ends only one form. */
  | { readonly kind: "failure"; readonly failure: Failure }
  | { readonly kind: "note"; readonly text: string }
  | { readonly kind: "read"; readonly file: string }
  | { readonly kind: "stage"; readonly text: string }
  | { readonly kind: "warning"; readonly warning: Diagnostic };
