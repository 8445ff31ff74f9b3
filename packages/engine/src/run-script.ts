import { resolve } from "node:path";
import { getHeapStatistics } from "node:v8";
import {
  type Backend,
  chooseFrom,
  DEFAULT_SIZE,
  kernelOfRun,
  plan,
  type Run,
  refuseUnknownParameters,
  type Script,
  SteleError,
  startRun,
  UsageError,
  warnOfUnusedAnswers,
} from "@stele/core";
import { tikzCommands } from "@stele/tikz/write";
import { backendNamed, DEFAULT_BACKEND, writerOf } from "./backends.ts";
import { Delivery } from "./delivery.ts";
import { failureOf } from "./diagnostics.ts";
import "./entries/index.ts";
import { frontendFor } from "./frontends.ts";
import { ScriptHost } from "./host.ts";
import { checkSegments } from "./model.ts";
import { checkPicture } from "./options.ts";
import { endingOf } from "./outputs.ts";
import { ownBackend } from "./own-backend.ts";
import { parseParameters } from "./parameter-file.ts";
import type { Outcome, Progress, Request, Success } from "./request.ts";
import { causeOf } from "./text-file.ts";
import { startKernelThread } from "./threads/remote-kernel.ts";

type Tell = (progress: Progress) => void;

/** Runs a script in this thread, and gives its measures or the bytes of its files. It writes nothing. */
export async function runScript(request: Request, tell: Tell, ask: Run["ask"]): Promise<Outcome> {
  try {
    return await new ScriptRun(request, tell).complete(ask);
  } catch (thrown) {
    return failureOf(thrown);
  }
}

export class ScriptRun {
  readonly #request: Request;
  readonly #tell: Tell;
  readonly #host: ScriptHost;

  constructor(request: Request, tell: Tell) {
    this.#request = request;
    this.#tell = tell;
    this.#host = new ScriptHost(tell);
  }

  async complete(ask: Run["ask"]): Promise<Success> {
    const { script: file, model } = this.#request;
    const name = model === "default" ? undefined : model;
    this.#read(file);
    const flagged = await this.prepare();
    const run = this.start(ask);
    this.#tell({ kind: "stage", text: "running the script" });
    const script = await (await frontendFor(file)).run(resolve(file), this.#host);
    if (name !== undefined && !script.names.includes(name)) {
      const hint = script.names.length ? chooseFrom(name, script.names) : "It has no named models; leave --model out.";
      throw new UsageError(`the script has no model "${name}"`, { hint });
    }
    const delivery = new Delivery(this.#request, script, flagged, this.#tell);
    try {
      const shapes = await script.model(name);
      refuseUnknownParameters(run);
      warnOfUnusedAnswers(run);
      delivery.warn(run.warnings);
      const result = await delivery.fulfil(shapes);
      const outputs = [...this.#host.files.release(), ...result.outputs, ...(await delivery.render(run.renders))];
      const renders = run.renders.map((render) => render.name);
      return { ok: true, hasModel: shapes !== undefined, camera: run.camera, renders, ...result, outputs };
    } catch (error) {
      throw delivery.blamed(error);
    }
  }

  /** Meets the goal with the model of a script that has run already, as the REPL's has. */
  async deliver(script: Script): Promise<Success> {
    const delivery = new Delivery(this.#request, script, await this.prepare(), this.#tell);
    try {
      return { ok: true, hasModel: true, renders: [], ...(await delivery.fulfil(await script.model())) };
    } catch (error) {
      throw delivery.blamed(error);
    }
  }

  /** Refuses wrong usage, and gives the backend that the request names. */
  async prepare(): Promise<Backend | undefined> {
    const flagged = await this.#flaggedBackend();
    this.#checkGoal(flagged);
    return flagged;
  }

  /** Makes a fresh run the current one, with the request's settings. */
  start(ask: Run["ask"]): Run {
    const run = startRun(this.#givenValues());
    run.keepsRenders = "renders" in this.#request.goal && this.#request.goal.renders !== undefined;
    run.segments = this.#request.segments;
    run.answers = [...(this.#request.answers ?? [])];
    run.ask = ask;
    run.hasMemory = hasMemory;
    run.tikzOf = (shapes) => tikzCommands(plan(shapes).parts, kernelOfRun());
    run.follow = (path) => this.#tell({ kind: "read", file: path });
    return run;
  }

  /** Reads a file that the user named. */
  #read(file: string): string {
    try {
      return this.#host.readText(file);
    } catch (error) {
      if (error instanceof SteleError) throw error;
      throw new UsageError(`cannot read ${file}: ${causeOf(error)}`, {
        hint: "Check the name and the folder that you are in.",
      });
    }
  }

  async #flaggedBackend(): Promise<Backend | undefined> {
    const { backend } = this.#request;
    if (backend === undefined) return undefined;
    if (!/[./\\]/.test(backend)) return backendNamed(backend);
    this.#read(backend);
    return ownBackend(backend, this.#host);
  }

  /** Wrong usage is refused before the script runs, and a kernel that is sure to be needed starts meanwhile. */
  #checkGoal(flagged: Backend | undefined): void {
    const { goal, segments } = this.#request;
    if (segments !== undefined) checkSegments(segments);
    if (goal.kind === "write") checkPicture(goal.size ?? DEFAULT_SIZE, undefined);
    const users =
      goal.kind !== "write"
        ? [flagged ?? DEFAULT_BACKEND]
        : goal.files.map((file) => writerOf(endingOf(file), flagged).backend);
    if (users.includes(DEFAULT_BACKEND)) startKernelThread();
  }

  #givenValues(): Map<string, unknown> {
    const { parameterFile: file, parameters } = this.#request;
    return new Map([...(file === undefined ? [] : parseParameters(this.#read(file), resolve(file))), ...parameters]);
  }
}

/** Near its limit V8 does little but collect garbage, and then ends the thread with no line to show. */
function hasMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used < 0.8 * limit;
}
