import {
  type Backend,
  type Camera,
  chooseFrom,
  counted,
  currentRun,
  DEFAULT_SEGMENTS,
  DEFAULT_SIZE,
  describe,
  type ExactKernel,
  groupBy,
  type Job,
  type Kernel,
  located,
  type Part,
  type Plan,
  plan,
  type Shapes,
  type Size,
  SteleError,
  tagValue,
  UNITS,
  type Unit,
  UsageError,
  type Warning,
} from "@stele/core";
import { backendFrom, DEFAULT_BACKEND, writerOf } from "./backends.ts";
import { type Measures, Surveyor } from "./measures.ts";
import { checkedOptions, checkPicture } from "./options.ts";
import type { CheckReport } from "./request.ts";
import { RemoteKernel } from "./threads/remote-kernel.ts";

export interface BuildOptions {
  /** "occt", "three", "svg", "tikz" or a backend of your own. Left out, each job takes the one that suits it. */
  readonly backend?: string | Backend;
  /** The metre, unless `units` has been called. */
  readonly units?: Unit;
  /** Facets in a full turn of a mesh; 48 if left out. */
  readonly segments?: number;
  /** The model's name in the files. */
  readonly name?: string;
}

export interface ExportOptions {
  /** A drawing's size over the model's: 1 / 50 for 1:50. */
  readonly scale?: number;
  /** A picture's width and height in pixels; 1024 by 768 if left out. */
  readonly size?: Size;
  /** Where a picture is seen from. Left out, it is the script's `view`, or else the whole model is framed. */
  readonly camera?: Camera;
}

/** A planned shape, ready to be measured and written. It holds kernel memory until it is disposed of. */
export interface Model {
  /** What `stele measure --json` prints; `by` names a tag to group by. */
  measure(options?: { readonly by?: string }): Measures;
  /** The bytes of a file, by its ending: "step", "brep", "stl", "png", "svg", "tex" or "tikz". */
  export(format: string, options?: ExportOptions): Promise<Uint8Array>;
  /** What is only approximate in the model, and what the exports so far have left out. */
  readonly warnings: readonly Warning[];
  dispose(): void;
}

const SEGMENTS = { min: 3, max: 2048 };

export function checkSegments(segments: number): void {
  if (Number.isInteger(segments) && segments >= SEGMENTS.min && segments <= SEGMENTS.max) return;
  throw new UsageError(`segments cannot be ${describe(segments)}`, {
    hint: `Give a whole number from ${SEGMENTS.min} to ${SEGMENTS.max}.`,
  });
}

/** Plans a shape or a group. Geometry is computed when the model is first measured or exported. */
export async function build(shapes: Shapes, options: BuildOptions = {}): Promise<Model> {
  checkedOptions("build", options, ["backend", "units", "segments", "name"]);
  return PlannedModel.open(shapes, options, new RemoteKernel());
}

export class PlannedModel implements Model {
  readonly warnings: Warning[] = [];
  readonly #plan: Plan;
  readonly #chosen: Backend | undefined;
  readonly #settings: Pick<Job, "name" | "units" | "segments" | "exact">;
  readonly #report: Measures["report"];
  readonly #camera: Camera | undefined;
  readonly #kernels = new Map<Backend, Kernel>();
  #isDisposed = false;

  static async open(shapes: Shapes, options: BuildOptions, exact: ExactKernel): Promise<PlannedModel> {
    const model = new PlannedModel(shapes, options, exact);
    // `measure` is synchronous, so the kernel that it uses has to be open by then.
    await model.#kernelOf(model.#chosen ?? DEFAULT_BACKEND);
    return model;
  }

  private constructor(shapes: Shapes, options: BuildOptions, exact: ExactKernel) {
    const run = currentRun();
    const named = run.backend?.isNearest ? undefined : run.backend?.name;
    const { backend = named, units = run.unit, segments = DEFAULT_SEGMENTS, name = "model" } = options;
    checkSegments(segments);
    if (!UNITS.includes(units))
      throw new UsageError(`there is no unit ${describe(units)}`, { hint: chooseFrom(String(units), UNITS) });
    this.#chosen = backend === undefined ? undefined : backendFrom(backend);
    this.#settings = { name, units, segments, exact };
    this.#report = Object.fromEntries(run.reports);
    this.#camera = run.camera;
    this.#plan = plan(shapes, segments);
    this.warnings.push(...this.#plan.warnings);
  }

  get parts(): readonly Part[] {
    return this.#plan.parts;
  }

  /** The parts for each value of a tag. Those without it are left out, with a warning. */
  partsBy(tag: string, parts = this.parts): Map<string, Part[]> {
    const groups = groupBy(parts, ({ tags }) => tagValue(tags, tag)?.toString());
    const untagged = groups.get(undefined);
    if (untagged) {
      this.warnings.push({
        message: `${counted(untagged.length, "part")} without the tag "${tag}" ${untagged.length === 1 ? "is" : "are"} in no group`,
        hint: this.hintForTag(tag),
        source: untagged[0].shape.call.source,
      });
    }
    groups.delete(undefined);
    return groups as Map<string, Part[]>;
  }

  /** What to try when parts lack a tag. */
  hintForTag(tag: string): string {
    const used = new Set(this.parts.flatMap(({ tags }) => Object.keys(tags)));
    if (used.size && !used.has(tag)) return chooseFrom(tag, [...used].sort());
    return `Give every part its "${tag}" with the word tag.`;
  }

  measure(options: { readonly by?: string } = {}): Measures {
    const { by } = checkedOptions("measure", options, ["by"]);
    const backend = this.#chosen ?? DEFAULT_BACKEND;
    this.#refuseIfDisposed();
    const surveyor = new Surveyor(this.#kernels.get(backend) ?? this.#settings.exact);
    try {
      const totals = surveyor.totals(this.parts);
      const groups =
        by === undefined ? [] : [...this.partsBy(by)].map(([value, parts]) => [value, surveyor.totals(parts)]);
      return {
        units: this.#settings.units,
        backend: backend.name,
        ...totals,
        report: this.#report,
        groups: Object.fromEntries(groups),
      };
    } catch (error) {
      throw located(error, this.#plan);
    }
  }

  async export(format: string, options: ExportOptions = {}): Promise<Uint8Array> {
    if (typeof format !== "string") {
      throw new UsageError(`export: the format cannot be ${describe(format)}`, {
        hint: 'Give a file ending, such as "step" or "stl".',
      });
    }
    return (
      await this.write(format.replace(/^\./, ""), {
        camera: this.#camera,
        ...checkedOptions("export", options, ["scale", "size", "camera"]),
      })
    ).bytes;
  }

  /** Like `export`, but of some parts only, and with the backend's notes on the file. */
  async write(
    ending: string,
    { scale, size = DEFAULT_SIZE, camera }: ExportOptions,
    parts = this.parts,
  ): Promise<{ bytes: Uint8Array; notes: string[] }> {
    if (scale !== undefined && !(scale > 0 && Number.isFinite(scale))) {
      throw new UsageError(`scale cannot be ${describe(scale)}`, {
        hint: "Give a number above zero: 1 / 50 for 1:50.",
      });
    }
    checkPicture(size, camera);
    const { backend, format } = writerOf(ending, this.#chosen);
    const notes: string[] = [];
    const written = await this.lend(backend, (job) => {
      this.#warnIfEmpty(parts, job.kernel);
      return backend.write(format, { ...job, parts, scale, size, camera, note: (text) => notes.push(text) });
    });
    if (typeof written === "string") return { bytes: new TextEncoder().encode(written), notes };
    if (written instanceof Uint8Array) return { bytes: written, notes };
    throw new SteleError(`the backend ${backend.name} wrote ${describe(written)}`, {
      hint: "Its write must return a string or a Uint8Array.",
    });
  }

  /** What `stele check` reports. */
  async check(onStage: (text: string) => void): Promise<CheckReport> {
    const { check } = await import("./check/check.ts");
    return this.lend(backendFrom("three"), (job) => check(this.#plan, { ...job, meshes: job.kernel }, onStage));
  }

  /** Runs work on the whole model with a backend's kernel, and gives kernel failures their line. */
  async lend<T>(backend: Backend, work: (job: Job) => T | Promise<T>): Promise<T> {
    this.#refuseIfDisposed();
    const kernel = await this.#kernelOf(backend);
    try {
      return await work({
        ...this.#settings,
        kernel,
        parts: this.parts,
        scale: undefined,
        size: DEFAULT_SIZE,
        camera: this.#camera,
        warn: (warning) => this.warnings.push(warning),
        note: () => {},
      });
    } catch (error) {
      throw located(error, this.#plan);
    }
  }

  dispose(): void {
    this.disposeOfMeshes();
    this.#settings.exact.dispose();
    this.#isDisposed = true;
  }

  /** Frees the backends' own kernels, and leaves the exact one to the other models of the run. */
  disposeOfMeshes(): void {
    for (const kernel of this.#kernels.values()) kernel.dispose();
    this.#kernels.clear();
  }

  #warnIfEmpty(parts: readonly Part[], kernel: Kernel): void {
    // A primitive is never empty, so most models are settled without a kernel.
    if (parts.some(({ geometry }) => !geometry.operands.length)) return;
    if (parts.some(({ geometry }) => kernel.amount(geometry).size > 0)) return;
    this.warnings.push({
      message:
        parts === this.parts
          ? "the model is empty, so there is nothing in the file"
          : "a group of parts is empty, so there is nothing in its file",
      hint: "Look for a subtraction that takes everything, an intersection of shapes that miss, or an empty list.",
      source: parts[0]?.shape.call.source,
    });
  }

  async #kernelOf(backend: Backend): Promise<Kernel> {
    if (!backend.kernel) return this.#settings.exact;
    const kernel = this.#kernels.get(backend) ?? (await backend.kernel(this.#settings));
    this.#kernels.set(backend, kernel);
    return kernel;
  }

  #refuseIfDisposed(): void {
    if (this.#isDisposed) throw new UsageError("this model has been disposed of", { hint: "Build it again." });
  }
}
