import { parse, resolve } from "node:path";
import { getHeapStatistics } from "node:v8";
import {
  type Backend,
  chooseFrom,
  currentRun,
  DEFAULT_SIZE,
  kernelOfRun,
  type Render,
  type Run,
  refuseUnknownParameters,
  type Script,
  type Shapes,
  type Source,
  SteleError,
  startRun,
  UsageError,
  type Warning,
  warnOfUnusedAnswers,
} from "@stele/core";
import { backendNamed, DEFAULT_BACKEND, writerOf } from "./backends.ts";
import { diagnosticOf, endOf, failureOf } from "./diagnostics.ts";
import "./entries/index.ts";
import { frontendFor } from "./frontends.ts";
import { ScriptHost } from "./host.ts";
import { checkSegments, type ExportOptions, PlannedModel } from "./model.ts";
import { checkPicture } from "./options.ts";
import { endingOf, renderTargets, targetsOf } from "./outputs.ts";
import { ownBackend } from "./own-backend.ts";
import { parseParameters } from "./parameter-file.ts";
import type { Outcome, Output, Progress, Request, Success } from "./request.ts";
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
  readonly #warned = new Set<string>();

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
    try {
      const shapes = await script.model(name);
      refuseUnknownParameters(run);
      warnOfUnusedAnswers(run);
      this.#warn(run.warnings, script);
      const result = await this.#fulfil(shapes, flagged, script);
      const outputs = [
        ...this.#host.files.release(),
        ...result.outputs,
        ...(await this.#render(run.renders, flagged, script)),
      ];
      const renders = run.renders.map((render) => render.name);
      return { ok: true, hasModel: shapes !== undefined, camera: run.camera, renders, ...result, outputs };
    } catch (error) {
      throw this.#blamed(error, script);
    }
  }

  /** Meets the goal with the model of a script that has run already, as the REPL's has. */
  async deliver(script: Script): Promise<Success> {
    const flagged = await this.prepare();
    try {
      return { ok: true, hasModel: true, renders: [], ...(await this.#fulfil(await script.model(), flagged, script)) };
    } catch (error) {
      throw this.#blamed(error, script);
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

  async #fulfil(
    shapes: Shapes | undefined,
    flagged: Backend | undefined,
    script: Script,
  ): Promise<Pick<Success, "outputs" | "measures" | "check">> {
    const { goal, segments, model: picked } = this.#request;
    const backend = flagged ?? scriptsBackend(currentRun());
    const name = picked ?? parse(this.#request.script).name;
    const open = () => {
      this.#tell({ kind: "stage", text: "planning" });
      return PlannedModel.open(shapes === undefined ? [] : shapes, { backend: flagged, segments, name }, kernelOfRun());
    };
    if (goal.kind === "check") {
      const model = await open();
      const check = await model.check((text) => this.#tell({ kind: "stage", text }));
      this.#warn(model.warnings, script);
      const faults = check.faults.map((fault) => ({ ...fault, ...reworded(fault, script) }));
      return { outputs: [], check: { ...check, faults } };
    }
    if (goal.kind === "measure") {
      if (shapes === undefined) this.#warn([noModel(script)], script);
      const model = await open();
      this.#tell({ kind: "stage", text: "measuring" });
      const measures = model.measure({ by: goal.by });
      this.#warn(model.warnings, script);
      return { outputs: [], measures };
    }
    if (shapes === undefined && goal.files.length) throw new SteleError(noModel(script).message, noModel(script));
    const ownFile =
      backend && shapes !== undefined ? [`${parse(this.#request.script).name}.${backend.formats[0]}`] : [];
    const files = goal.files.length ? goal.files : ownFile;
    if (!files.length) return { outputs: [] };
    const model = await open();
    const outputs = await this.#write(model, files, {
      scale: goal.scale,
      size: goal.size,
      camera: currentRun().camera,
    });
    this.#warn(model.warnings, script);
    return { outputs };
  }

  async #write(model: PlannedModel, files: readonly string[], options: ExportOptions): Promise<Output[]> {
    const outputs: Output[] = [];
    for (const { path, parts } of targetsOf(files, model)) {
      this.#tell({ kind: "stage", text: `making ${path}` });
      outputs.push({ path, ...(await model.write(endingOf(path), options, parts)) });
    }
    return outputs;
  }

  /** The pictures that the script asked for. A later one replaces an earlier one of its name. */
  async #render(renders: readonly Render[], backend: Backend | undefined, script: Script): Promise<Output[]> {
    const { goal, segments } = this.#request;
    if (goal.kind !== "write" || goal.renders === undefined) return [];
    if (!renders.length)
      this.#warn(
        [{ message: "the script asks for no render", hint: "For a picture of its model, add -o with a .png file." }],
        script,
      );
    const outputs: Output[] = [];
    for (const [path, { shapes = [], size, camera, source }] of renderTargets(goal.renders, renders)) {
      this.#tell({ kind: "stage", text: `making ${path}` });
      const model = await PlannedModel.open(shapes, { backend, segments }, kernelOfRun());
      try {
        outputs.push({ path, ...(await model.write("png", { size: goal.size ?? size, camera })) });
      } catch (error) {
        throw error instanceof SteleError && !error.source
          ? new SteleError(error.message, { ...error, source })
          : error;
      } finally {
        model.disposeOfMeshes();
      }
      this.#warn(
        model.warnings.map((warning) => ({ ...warning, source: warning.source ?? source })),
        script,
      );
    }
    return outputs;
  }

  #warn(warnings: readonly Warning[], script: Script): void {
    for (const { source = this.#sourceOfModel(script), ...words } of warnings) {
      const { message, hint } = reworded(words, script);
      if (!this.#warned.has(message)) this.#tell({ kind: "warning", warning: diagnosticOf({ message, hint, source }) });
      this.#warned.add(message);
    }
  }

  /** A fault of the model as a whole is shown where the script gives its model. */
  #blamed(error: unknown, script: Script): unknown {
    if (!(error instanceof SteleError) || error instanceof UsageError) return error;
    if (!error.source?.().length) error.source = this.#sourceOfModel(script);
    return Object.assign(error, reworded(error, script));
  }

  #sourceOfModel(script: Script): Source {
    const source = script.sourceOf?.(this.#request.model);
    return source?.().length ? source : endOf(resolve(this.#request.script));
  }
}

/** Near its limit V8 does little but collect garbage, and then ends the thread with no line to show. */
function hasMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used < 0.8 * limit;
}

const scriptsBackend = ({ backend }: Run): Backend | undefined => backend && backendNamed(backend.name, backend.source);

function reworded({ message, hint }: Warning, { reword = (text) => text }: Script): Omit<Warning, "source"> {
  return { message: reword(message), hint: hint && reword(hint) };
}

function noModel(script: Script): Warning {
  const general = script.sourceOf
    ? "End it with `export default` and a shape, or a function that returns one"
    : "Make a shape in it";
  const named = script.sourceOf && script.names.length ? `, or pick an export with --model ${script.names[0]}` : "";
  return { message: "the script has no model", hint: `${general}${named}.` };
}
