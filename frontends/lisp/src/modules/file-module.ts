import type { Linked } from "@stele/core";
import { Variable } from "../expand/ir.ts";
import { type Handle, model } from "../rosetta/model.ts";
import { tailFrames } from "../runtime/calls.ts";
import { explain } from "../runtime/explain.ts";
import type { Value } from "../runtime/values.ts";
import { Crossing } from "./crossing.ts";
import type { Bindings, Module } from "./module.ts";
import { camelCase } from "./names.ts";

/** The top-level definitions that may be models, each as a function that gives its present value. */
export type Definitions = ReadonlyMap<string, () => Value>;

export interface Compiled {
  readonly unprovided: readonly string[];
  readonly exports: Bindings;
  readonly submodules: ReadonlyMap<string, Module>;
  readonly required: readonly Module[];
  readonly body: () => Definitions;
}

export function explaining<T>(work: () => T): T {
  tailFrames.count = 0;
  try {
    return work();
  } catch (thrown) {
    throw explain(thrown);
  }
}

/** A compiled Lisp file, as other Lisp files see it, and as other languages do. */
export class FileModule implements Module, Linked {
  readonly exports: Bindings;
  readonly submodules: ReadonlyMap<string, Module>;
  readonly unprovided: readonly string[];
  definitions: Definitions = new Map();
  private ran: Promise<void> | undefined;
  private started: Promise<Record<string, unknown>> | undefined;
  /** What its own top level drew. */
  private drawn: readonly Handle[] = [];
  /** Another language ran it, and got what it drew as a value, so that is not in the model. */
  private isWithheld = false;

  constructor(private readonly compiled: Compiled) {
    this.exports = compiled.exports;
    this.unprovided = compiled.unprovided;
    this.submodules = compiled.submodules;
  }

  async run(): Promise<void> {
    await this.runOnce();
    for (const module of this.withRequired()) {
      if (module.isWithheld) for (const handle of module.drawn) model().add(handle);
      module.isWithheld = false;
    }
  }

  private runOnce(): Promise<void> {
    this.ran ??= (async () => {
      for (const module of this.compiled.required) await module.run?.();
      const before = new Set(model().handles);
      this.definitions = explaining(this.compiled.body);
      this.drawn = model().handles.filter((handle) => !before.has(handle));
    })();
    return this.ran;
  }

  /** Itself and the Lisp files under it. */
  private withRequired(found = new Set<FileModule>()): Set<FileModule> {
    found.add(this);
    for (const module of this.compiled.required) {
      if (module instanceof FileModule && !found.has(module)) module.withRequired(found);
    }
    return found;
  }

  get names(): string[] {
    return [...new Set(["default", ...this.variables().keys()])];
  }

  /** Macros and built-in names stay in Lisp. A name goes by its own spelling too, which never clashes. */
  private variables(): Map<string, Variable> {
    const own = [...this.exports].filter((entry): entry is [string, Variable] => entry[1] instanceof Variable);
    return new Map([...own.map(([name, variable]) => [camelCase(name), variable] as const), ...own]);
  }

  start(): Promise<Record<string, unknown>> {
    this.started ??= this.exported();
    return this.started;
  }

  private async exported(): Promise<Record<string, unknown>> {
    const modules = [...this.withRequired()];
    const undrawn = modules.filter((module) => !module.ran || module.isWithheld);
    await this.runOnce();
    await Promise.all(modules.map((module) => module.ran));
    const present = new Set(model().handles);
    const shapes = modules.flatMap(({ drawn, isWithheld }) => drawn.filter((one) => isWithheld || present.has(one)));
    for (const module of undrawn) module.withhold(present);
    const values = [...this.variables()].map(([name, { cell }]) => [name, new Crossing().toJavaScript(cell?.value)]);
    return { default: shapes.map(({ shape }) => shape), ...Object.fromEntries(values) };
  }

  private withhold(present: ReadonlySet<Handle>): void {
    if (!this.isWithheld) this.drawn = this.drawn.filter((handle) => present.has(handle));
    for (const handle of this.drawn) model().delete(handle);
    this.isWithheld = true;
  }
}
