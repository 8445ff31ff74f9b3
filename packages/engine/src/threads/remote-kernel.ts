import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import {
  type Box,
  type ExactKernel,
  type Geometry,
  KernelError,
  knownBounds,
  type Outline,
  type Placed,
  type ReadBack,
  SteleError,
  type Unit,
  type Vec,
} from "@stele/core";
import { type Row, rowsFor } from "./graph-table.ts";
import {
  ALIVE,
  type KernelLine,
  type KernelReply,
  type KernelRequest,
  REPLIED,
  swapGeometry,
} from "./kernel-protocol.ts";

/** A thread that has not even begun to run after this many seconds never will. */
const SECONDS_TO_START = 60;

let line: KernelLine | undefined;
let opened = 0;

/** Starts OpenCascade's thread, if it is not running. Called early, it starts while the script compiles. */
export function startKernelThread(): KernelLine {
  if (line && Atomics.load(line.signal, ALIVE) >= 0) return line;
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(8));
  const worker = new Worker(new URL("./kernel-thread.js", import.meta.url), {
    workerData: { port: port2, signal } satisfies KernelLine,
    transferList: [port2],
    execArgv: [],
    resourceLimits: { stackSizeMb: 64 },
  });
  worker.on("error", () => Atomics.store(signal, ALIVE, -1)).unref();
  line = { port: port1, signal };
  return line;
}

function ask({ port, signal }: KernelLine, request: KernelRequest): KernelReply {
  port.postMessage(request);
  for (let seconds = 1; Atomics.wait(signal, REPLIED, 0, 1000) === "timed-out"; seconds++) {
    const alive = Atomics.load(signal, ALIVE);
    if (alive < 0 || (alive === 0 && seconds > SECONDS_TO_START)) {
      return {
        fault: { message: "OpenCascade's thread has stopped", hint: "It may have run out of memory; try -b three." },
      };
    }
  }
  Atomics.store(signal, REPLIED, 0);
  return receiveMessageOnPort(port)?.message;
}

/**
 * The exact kernel, in a thread of its own that starts on the first call. WebAssembly loads asynchronously;
 * waiting on a thread is what lets a query, or a backend that borrows, be an ordinary function.
 */
export class RemoteKernel implements ExactKernel {
  readonly #id = ++opened;
  readonly #sent = new Set<string>();
  #line: KernelLine | undefined;

  readonly amount = this.#method("amount");
  readonly mesh = this.#method("mesh");
  readonly boundary = this.#method("boundary");
  readonly centroid = this.#method("centroid");
  readonly foot = this.#method("foot");
  readonly spot = this.#method("spot");
  readonly isValid = this.#method("isValid");
  readonly write = this.#method("write");

  bounds(placed: Placed): Box {
    return knownBounds(placed) ?? this.#call("bounds", [bare(placed)]);
  }

  outline(placed: Placed): Outline {
    return this.#call("outline", [bare(placed)]);
  }

  readBack(placed: Placed, units: Unit): ReadBack {
    return this.#call("readBack", [bare(placed), units]);
  }

  gap(a: Placed, b: Placed): [Vec, Vec] {
    return this.#call("gap", [bare(a), bare(b)]);
  }

  dispose(): void {
    if (this.#line) this.#call("dispose", []);
    this.#line = undefined;
    this.#sent.clear();
  }

  #method<M extends keyof ExactKernel>(method: M): (...args: Parameters<ExactKernel[M]>) => ReturnType<ExactKernel[M]> {
    return (...args) => this.#call(method, args);
  }

  #call<T>(method: keyof ExactKernel, given: readonly unknown[]): T {
    this.#line ??= startKernelThread();
    const tables: Row[][] = [];
    const send = (geometry: Geometry) => {
      tables.push(rowsFor(geometry, this.#sent));
      return { key: geometry.key };
    };
    const args = given.map((argument) => swapGeometry(argument, send));
    const reply = ask(this.#line, { kernel: this.#id, rows: tables.flat(), call: { method, args } });
    if ("value" in reply) return reply.value as T;
    const { key, message, hint, operands } = reply.fault;
    throw key ? new KernelError(key, message, hint, operands) : new SteleError(message, { hint });
  }
}

/** A part also holds the script's shape, which cannot cross threads. */
const bare = ({ geometry, placement }: Placed): Placed => ({ geometry, placement });
