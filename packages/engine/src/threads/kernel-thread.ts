// The thread in which OpenCascade lives.

import { workerData } from "node:worker_threads";
import { type ExactKernel, type Geometry, KernelError, messageOf, SteleError } from "@stele/core";
import { openExactKernel } from "@stele/occt/kernel";
import { addRows } from "./graph-table.ts";
import {
  ALIVE,
  type KernelCall,
  type KernelLine,
  type KernelReply,
  type KernelRequest,
  REPLIED,
  swapGeometry,
} from "./kernel-protocol.ts";

interface Session {
  readonly kernel: ExactKernel;
  readonly table: Map<string, Geometry>;
}

const { port, signal } = workerData as KernelLine;
const sessions = new Map<number, Session>();

Atomics.store(signal, ALIVE, 1);
process.on("exit", () => Atomics.store(signal, ALIVE, -1));

// The kernel starts before the first request; a failure to start is reported with that request.
openExactKernel().catch(() => {});

port.on("message", async (request: KernelRequest) => {
  port.postMessage(await replyTo(request));
  Atomics.store(signal, REPLIED, 1);
  Atomics.notify(signal, REPLIED);
});

async function replyTo({ kernel, rows, call }: KernelRequest): Promise<KernelReply> {
  try {
    const session = sessions.get(kernel) ?? { kernel: await openExactKernel(), table: new Map() };
    if (call.method === "dispose") sessions.delete(kernel);
    else sessions.set(kernel, session);
    addRows(session.table, rows);
    return { value: perform(session, call) };
  } catch (thrown) {
    const hint = thrown instanceof SteleError ? thrown.hint : undefined;
    const { key, operands } = thrown instanceof KernelError ? thrown : {};
    return { fault: { message: messageOf(thrown), hint, key, operands } };
  }
}

function perform({ kernel, table }: Session, { method, args }: KernelCall): unknown {
  return Reflect.apply(
    kernel[method],
    kernel,
    args.map((argument) => swapGeometry(argument, ({ key }) => table.get(key) as Geometry)),
  );
}
