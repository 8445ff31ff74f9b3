import { currentRun, type Frontend, type Host, type Script, type Shapes, type Source } from "@stele/core";
import { bundle } from "./bundle.ts";
import { Tracer } from "./tracer.ts";

/** TypeScript and JavaScript. Types are stripped, not checked, and the script is trusted as any program is. */
export const typescript: Frontend = {
  async run(file, host) {
    const tracer = new Tracer(await bundle(file, host), host.words);
    currentRun().here = () => tracer.here();
    const exported: Record<string, unknown> = await tracer.guard(() => import(tracer.url));
    return scriptOf(file, exported, tracer, host);
  },
};

function scriptOf(file: string, exported: Record<string, unknown>, tracer: Tracer, host: Host): Script {
  return {
    names: Object.keys(exported).filter((name) => name !== "default"),
    // The engine checks that what comes back is shapes.
    model: (name = "default") =>
      tracer.guard(async () => {
        const value = await exported[name];
        return (typeof value === "function" ? await value() : value) as Shapes | undefined;
      }),
    sourceOf: (name = "default") => exportSource(file, name, host),
  };
}

function exportSource(file: string, name: string, host: Host): Source {
  return () => {
    const lines = host.readText(file).split("\n");
    const index = lines.findIndex((line) => /^\s*export\b/.test(line) && line.split(/[^\w$]+/).includes(name));
    return index < 0 ? [] : [{ file, line: index + 1, column: lines[index].indexOf("export") + 1 }];
  };
}
