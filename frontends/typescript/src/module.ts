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
  const tracer = new Tracer(await bundle(file, host), host.words);
  currentRun().here = () => tracer.here();
  return { exported: await tracer.guard(() => import(tracer.url)), guard: (code) => tracer.guard(code) };
}
