// The long run: `npm run bench:laws -- [--trees 2000] [--seed 1] [--from 0] [--only 17,203] [--kernel three]`.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { type Kernel, KernelError, messageOf } from "@stele/core";
import { openExactKernel } from "@stele/occt/kernel";
import { three } from "@stele/three";
import fc from "fast-check";
import { LAWS, SEGMENTS, silentFault, type Trial, trials } from "./laws.ts";

const KERNELS = ["occt", "three"] as const;

interface Task {
  readonly law: string;
  readonly trial: Trial;
  readonly kernel: (typeof KERNELS)[number];
}

type Verdict = { readonly kind: "right" } | { readonly kind: "wrong" | "refused"; readonly why: string };

async function judge({ law, trial, kernel: name }: Task): Promise<Verdict> {
  const exact = await openExactKernel();
  const kernel = name === "occt" ? exact : ((await three.kernel?.({ exact, segments: SEGMENTS })) as Kernel);
  try {
    const why = silentFault(law, trial, kernel, kernel === exact);
    return why ? { kind: "wrong", why } : { kind: "right" };
  } catch (error) {
    if (error instanceof KernelError) return { kind: "refused", why: messageOf(error) };
    throw error;
  } finally {
    kernel.dispose();
    exact.dispose();
  }
}

/** A kernel that takes longer than this over one tree counts as refusing it. */
const PATIENCE_MS = 300_000;
/** OpenCascade leaks, so its thread is renewed after this many tasks. */
const TASKS_PER_THREAD = 400;

class Judge {
  #worker: Worker | undefined;
  #judged = 0;

  async verdict(task: Task): Promise<Verdict> {
    if (this.#judged++ % TASKS_PER_THREAD === 0) await this.end();
    this.#worker ??= new Worker(new URL(import.meta.url), { resourceLimits: { stackSizeMb: 64 } });
    const worker = this.#worker;
    worker.removeAllListeners("message").postMessage(task);
    return new Promise((resolve) => {
      const timer = setTimeout(
        () => this.end().then(() => resolve({ kind: "refused", why: "no answer" })),
        PATIENCE_MS,
      );
      worker.on("message", (verdict: Verdict) => {
        clearTimeout(timer);
        resolve(verdict);
      });
    });
  }

  async end(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { trees: text, seed: text, from: text, only: text, kernel: text } });
  const all = fc.sample(trials, {
    numRuns: Number(values.trees ?? 2000),
    seed: Number(values.seed ?? 1),
    unbiased: true,
  });
  const numbers = values.only?.split(",").map(Number) ?? [...all.keys()].slice(Number(values.from ?? 0));
  const laws = Object.keys(LAWS);
  const tallies = KERNELS.filter((kernel) => kernel === (values.kernel ?? kernel)).map((kernel) => ({
    kernel,
    right: 0,
    refused: 0,
    wrong: 0,
  }));
  const queue = numbers.values();
  const work = async (court: Judge) => {
    for (const number of queue) {
      const task = { law: laws[number % laws.length], trial: all[number] };
      for (const tally of tallies) {
        const verdict = await court.verdict({ ...task, kernel: tally.kernel });
        tally[verdict.kind]++;
        if (verdict.kind !== "right") console.log(`tree ${number}, ${tally.kernel}, ${verdict.kind}: ${verdict.why}`);
      }
      if (values.only) console.log(JSON.stringify(task));
      if (number % 100 === 99) console.error(`${number + 1} trees`);
    }
    await court.end();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, () => work(new Judge())));
  console.table(tallies);
  const passes = ({ kernel, wrong, refused }: (typeof tallies)[number]) =>
    !wrong && refused < (kernel === "occt" ? numbers.length / 100 : 1);
  process.exitCode = tallies.every(passes) ? 0 : 1;
}

if (isMainThread) await main();
else parentPort?.on("message", async (task: Task) => parentPort?.postMessage(await judge(task)));
