import type { MessagePort } from "node:worker_threads";
import type { Affine, Assembly, Tags } from "@stele/core";
import type { Row } from "./graph-table.ts";

/** A call of an `ExactKernel` method, with each geometry given by its key. */
export type KernelCall =
  | { readonly method: "amount"; readonly key: string }
  | { readonly method: "bounds" | "outline"; readonly key: string; readonly placement: Affine }
  | { readonly method: "mesh"; readonly key: string; readonly segments: number }
  | {
      readonly method: "write";
      readonly format: "step" | "brep";
      readonly heading: Omit<Assembly, "parts">;
      readonly parts: readonly { readonly key: string; readonly placement: Affine; readonly tags: Tags }[];
    }
  | { readonly method: "dispose" };

export interface KernelRequest {
  /** Which of the thread's open kernels is meant. */
  readonly kernel: number;
  readonly rows: readonly Row[];
  readonly call: KernelCall;
}

export type KernelReply =
  | { readonly value: unknown }
  | { readonly fault: { readonly message: string; readonly hint?: string; readonly key?: string } };

export interface KernelLine {
  readonly port: MessagePort;
  /** Shared memory, with the cells below. The caller sleeps on it, so that its calls can be synchronous. */
  readonly signal: Int32Array;
}

/** Set to 1 when a reply is on the port, and back to 0 by the caller. */
export const REPLIED = 0;
/** 0 until the thread is running, then 1, and -1 once it has ended. */
export const ALIVE = 1;
