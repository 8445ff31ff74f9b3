import type { MessagePort } from "node:worker_threads";
import type { ExactKernel, KernelError } from "@stele/core";
import type { Row } from "./graph-table.ts";

/** A call of an `ExactKernel` method, with each geometry given by its key. */
export interface KernelCall {
  readonly method: keyof ExactKernel;
  readonly args: readonly unknown[];
}

/** Swaps each geometry in an argument: the argument itself, a placed one, or an assembly's. */
export function swapGeometry<G extends { readonly key: string }>(
  argument: unknown,
  swap: (geometry: G) => object,
): unknown {
  if (typeof argument !== "object" || argument === null) return argument;
  if ("key" in argument) return swap(argument as G);
  if ("geometry" in argument) return { ...argument, geometry: swap(argument.geometry as G) };
  return "parts" in argument
    ? { ...argument, parts: (argument.parts as unknown[]).map((part) => swapGeometry(part, swap)) }
    : argument;
}

export interface KernelRequest {
  /** Which of the thread's open kernels is meant. */
  readonly kernel: number;
  readonly rows: readonly Row[];
  readonly call: KernelCall;
}

export type KernelReply =
  | { readonly value: unknown }
  | { readonly fault: Partial<Pick<KernelError, "hint" | "key" | "operands">> & { readonly message: string } };

export interface KernelLine {
  readonly port: MessagePort;
  /** Shared memory, with the cells below. The caller sleeps on it, so that its calls can be synchronous. */
  readonly signal: Int32Array;
}

/** Set to 1 when a reply is on the port, and back to 0 by the caller. */
export const REPLIED = 0;
/** 0 until the thread is running, then 1, and -1 once it has ended. */
export const ALIVE = 1;
