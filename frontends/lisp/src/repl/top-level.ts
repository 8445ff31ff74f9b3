import type { Host, Position } from "@stele/core";
import { compile } from "../emit/emitter.ts";
import { expandTopLevel } from "../expand/body.ts";
import { identifier } from "../expand/grammar.ts";
import { block, intrinsic, reference, type Step, Variable, VOID } from "../expand/ir.ts";
import { bindingsOf, type Scope } from "../expand/scope.ts";
import { Exports } from "../modules/exports.ts";
import { explaining } from "../modules/file-module.ts";
import { Files } from "../modules/files.ts";
import { type ModuleUnderWay, moduleForms } from "../modules/forms.ts";
import { Imports } from "../modules/imports.ts";
import { Libraries } from "../modules/libraries.ts";
import type { Module } from "../modules/module.ts";
import { compileModule, type Setting } from "../program.ts";
import type { Syntax } from "../read/syntax.ts";
import type { Value } from "../runtime/values.ts";
import { Cell } from "./cell.ts";
import { inCell, Namespace } from "./namespace.ts";

/** The forms being run, which have scopes of their own until they are adopted. */
interface Batch extends Pick<ModuleUnderWay, "imports" | "exports" | "main"> {
  readonly setting: Setting;
  readonly scope: Scope;
}

/** Compiles and runs forms in a namespace that lasts: a module that is never finished. */
export class TopLevel implements ModuleUnderWay {
  readonly namespace: Namespace;
  private readonly submodules = new Map<string, Module>();
  private readonly useResult: ReturnType<typeof intrinsic>;
  private batch: Batch;

  constructor(
    private readonly host: Host,
    onResult: (result: Value) => void,
  ) {
    this.useResult = intrinsic("top level", onResult);
    this.namespace = new Namespace(Libraries.of(host.words));
    this.batch = this.freshBatch(this.settingOf(""));
    for (const [name, binding] of bindingsOf(moduleForms(this))) this.namespace.root.import(name, binding);
  }

  get imports(): Imports {
    return this.batch.imports;
  }

  get exports(): Exports {
    return this.batch.exports;
  }

  get main(): Syntax[] {
    return this.batch.main;
  }

  readonly formsIn = (path: Syntax): Syntax[] => this.batch.setting.files.formsIn(path);

  declare(name: Syntax, body: readonly Syntax[]): void {
    const module = compileModule(body, this.batch.setting, false);
    for (const known of [this.submodules, this.imports.submodules]) known.set(identifier(name).name, module);
  }

  /** Checks forms and runs the files that they require. The result runs the forms themselves. */
  async prepare(forms: readonly Syntax[], file: string): Promise<() => void> {
    const setting = this.settingOf(file);
    const steps = await setting.files.linking(() => this.expand(forms, setting));
    const { scope, imports } = this.batch;
    const named = new Set(scope.own().values());
    const cellFor = (variable: Variable) =>
      named.has(variable) ? this.namespace.cellOf(variable.name) : new Cell(variable.name, () => undefined);
    const at = { file, line: 1, column: 1 };
    const stored = steps.map((step) => storing(step, cellFor, at));
    const run = compile(block(stored, VOID));
    for (const { module } of imports.selections) await module.run?.();
    this.namespace.adopt(imports.scope);
    return () => {
      try {
        explaining(run);
      } finally {
        this.namespace.adopt(scope);
      }
    };
  }

  private settingOf(file: string): Setting {
    return { file, files: new Files(file, this.host), libraries: Libraries.of(this.host.words) };
  }

  private freshBatch(setting: Setting): Batch {
    const imports = new Imports(this.namespace.scope.inner(), setting.libraries, setting.files.find);
    for (const [name, module] of this.submodules) imports.submodules.set(name, module);
    const scope = imports.scope.inner();
    return { setting, imports, scope, exports: new Exports(scope, imports), main: [] };
  }

  private expand(forms: readonly Syntax[], setting: Setting): Step[] {
    this.batch = this.freshBatch(setting);
    const { scope, main } = this.batch;
    const steps = expandTopLevel(forms, scope, this.useResult);
    return [...steps, ...expandTopLevel(main, scope.inner(), this.useResult)];
  }
}

/** Makes a definition fill cells, where a file's would bind variables. */
function storing(step: Step, cellFor: (variable: Variable) => Cell, at: Position): Step {
  if (!step.variables) return step;
  const cells = step.variables.map(cellFor);
  const variables = step.variables.map((variable, i) => new Variable(inCell(variable, cells[i]).name));
  const fill = intrinsic("define", (...values) => {
    for (const [i, cell] of cells.entries()) cell.define(values[i]);
  });
  return { value: block([{ ...step, variables }], fill(at, ...variables.map((variable) => reference(variable)))) };
}
