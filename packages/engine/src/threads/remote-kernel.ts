import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import {
  type Amount,
  type Assembly,
  type Box,
  type ExactKernel,
  type Geometry,
  KernelError,
  knownBounds,
  type Mesh,
  type Outline,
  type Placed,
  SteleError,
} from "@stele/core";
import { rowsFor } from "./graph-table.ts";
import {
  ALIVE,
  type KernelCall,
  type KernelLine,
  type KernelReply,
  type KernelRequest,
  REPLIED,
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

  amount(geometry: Geometry): Amount {
    return this.#call([geometry], { method: "amount", key: geometry.key });
  }

  bounds(placed: Placed): Box {
    const { geometry, placement } = placed;
    return knownBounds(placed) ?? this.#call([geometry], { method: "bounds", key: geometry.key, placement });
  }

  mesh(geometry: Geometry, segments: number): Mesh {
    return this.#call([geometry], { method: "mesh", key: geometry.key, segments });
  }

  outline({ geometry, placement }: Placed): Outline {
    return this.#call([geometry], { method: "outline", key: geometry.key, placement });
  }

  write(format: "step" | "brep", { parts, ...heading }: Assembly): Uint8Array {
    const byKey = parts.map(({ geometry, placement, tags }) => ({ key: geometry.key, placement, tags }));
    return this.#call(
      parts.map(({ geometry }) => geometry),
      { method: "write", format, heading, parts: byKey },
    );
  }

  dispose(): void {
    if (this.#line) this.#call([], { method: "dispose" });
    this.#line = undefined;
    this.#sent.clear();
  }

  #call<T>(geometries: readonly Geometry[], call: KernelCall): T {
    this.#line ??= startKernelThread();
    const rows = geometries.flatMap((geometry) => rowsFor(geometry, this.#sent));
    const reply = ask(this.#line, { kernel: this.#id, rows, call });
    if ("value" in reply) return reply.value as T;
    const { key, message, hint } = reply.fault;
    throw key ? new KernelError(key, message, hint) : new SteleError(message, { hint });
  }
}
