import { currentRun, type Host } from "@stele/core";
import { bundle } from "./bundle.ts";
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
  currentRun().here = () => tracer.here();
  const module = await tracer.guard(() => import(tracer.url));
  return { exported: bundled.isCommonJs ? byName(module.default) : module, guard: (code) => tracer.guard(code) };
}

/** `exports.roof` is a named export, and the whole is the default unless `exports.default` is. */
function byName(exports: unknown): LoadedModule["exported"] {
  const isPlain = exports instanceof Object && Object.getPrototypeOf(exports) === Object.prototype;
  if (!isPlain) return { default: exports };
  return Object.keys(exports).length ? { default: exports, ...exports } : {};
}
