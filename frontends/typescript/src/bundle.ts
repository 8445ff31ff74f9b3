import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Host, nearestName, SteleError } from "@stele/core";
import * as esbuild from "esbuild";
import { imports } from "./imports.ts";

export interface Bundle {
  readonly code: string;
  /** The source map, as JSON text. Its sources are relative to `folder`. */
  readonly map: string;
  readonly folder: string;
}

/** The script and the files that it imports, as one module of plain JavaScript. */
export async function bundle(file: string, host: Host): Promise<Bundle> {
  const folder = dirname(file);
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [file],
      absWorkingDir: folder,
      outfile: resolve(folder, "bundle.js"),
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      // A file is run for what it does, such as setting the unit, whatever its package.json says.
      ignoreAnnotations: true,
      // CommonJS files that are bundled in still call `require` for Node's own modules.
      banner: {
        js: `import { createRequire as stele$createRequire } from "node:module"; const require = stele$createRequire(${JSON.stringify(pathToFileURL(file))});`,
      },
      define: { "import.meta": "stele$meta" },
      logLevel: "silent",
      logOverride: { "import-is-undefined": "error" },
      plugins: [imports(host)],
    });
    const [map, code] = [".map", ".js"].map(
      (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "",
    );
    return { code, map, folder };
  } catch (failure) {
    throw explained(failure as Partial<esbuild.BuildFailure>, folder, host);
  } finally {
    // The compiler is a child process, which would outlive a thread that is ended.
    await esbuild.stop();
  }
}

function explained(failure: Partial<esbuild.BuildFailure>, folder: string, host: Host): unknown {
  const [first] = failure.errors ?? [];
  if (!first) return failure;
  if (first.detail instanceof SteleError) return first.detail;
  const { message, hint } = reworded(first, host);
  const { location } = first;
  if (!location) return new SteleError(message, { hint });
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return new SteleError(message, {
    hint,
    source: () => [{ file: resolve(folder, location.file), line: location.line, column }],
  });
}

function reworded({ text, notes, location }: esbuild.Message, host: Host): { message: string; hint: string } {
  const missingWord =
    /^No matching export in "stele:(?<module>.+)" for import "(?<name>.+)"/.exec(text) ??
    /^Import "(?<name>.+)" will always be undefined.*"stele:(?<module>.+)"/.exec(text);
  if (missingWord?.groups) {
    const { module, name } = missingWord.groups;
    const nearest = nearestName(
      name,
      host.words.map((word) => word.name),
    );
    return {
      message: `${module} has no "${name}"`,
      hint: nearest ? `Did you mean ${nearest}?` : "docs/reference.md lists every word.",
    };
  }
  const missingFile = /^Could not resolve "(.+)"/.exec(text)?.[1];
  if (missingFile) {
    const hint = missingFile.startsWith(".")
      ? "Check the path; it is taken from this file's folder."
      : `Install it beside the script: npm install ${missingFile}`;
    return { message: `cannot find "${missingFile}"`, hint };
  }
  const advice = location?.suggestion
    ? `Try "${location.suggestion}" here.`
    : notes.find((note) => !note.location)?.text;
  return {
    message: text,
    hint: advice ?? "Look here, and just before, for a missing or extra bracket, comma or quote.",
  };
}
