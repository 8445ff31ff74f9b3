import { currentRun, type Host, hereOnStack, type Linked } from "@stele/core";
import { type Bundle, bundle } from "./bundle.ts";
import { Tracer } from "./tracer.ts";

export interface LoadedModule {
  readonly exported: Readonly<Record<string, unknown>>;
  /** Runs code that calls into the module, and words whatever it throws as an error at its line. */
  guard<T>(code: () => Promise<T>): Promise<T>;
}

/** Compiles a file with its imports, and runs it inside the current run. */
export async function loadModule(file: string, host: Host): Promise<LoadedModule> {
  const bundled = await bundle(file, host);
  const tracer = new Tracer(bundled, host.words);
  return { exported: await exportsOf(bundled, tracer), guard: (code) => tracer.guard(code) };
}

/** Compiles a file that another language imports. */
export async function linkModule(file: string, host: Host): Promise<Linked> {
  const bundled = await bundle(file, host);
  const tracer = new Tracer(bundled, host.words);
  const guarded = (value: unknown) => (typeof value === "function" ? tracer.guarded(value as () => unknown) : value);
  const run = async () =>
    Object.fromEntries(Object.entries(await exportsOf(bundled, tracer)).map(([name, value]) => [name, guarded(value)]));
  let started: ReturnType<typeof run> | undefined;
  const start = () => (started ??= run());
  // Only running a CommonJS file tells what it exports.
  return { names: bundled.isCommonJs ? Object.keys(await start()) : bundled.exports, start };
}

async function exportsOf({ isCommonJs }: Bundle, tracer: Tracer): Promise<LoadedModule["exported"]> {
  currentRun().here = hereOnStack;
  const module = await tracer.guard(() => import(tracer.url));
  return isCommonJs ? byName(module.default) : module;
}

/** `exports.roof` is a named export, and the whole is the default unless `exports.default` is. */
function byName(exports: unknown): LoadedModule["exported"] {
  const isPlain = exports instanceof Object && Object.getPrototypeOf(exports) === Object.prototype;
  if (!isPlain) return { default: exports };
  return Object.keys(exports).length ? { default: exports, ...exports } : {};
}
