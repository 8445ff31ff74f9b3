import { dirname, isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host, Position } from "@stele/core";
import * as esbuild from "esbuild";
import { explained } from "./compile-errors.ts";
import { imports, type LeftImport } from "./imports.ts";
import { otherLanguages } from "./other-languages.ts";

export interface Bundle {
  readonly code: string;
  /** The source map, as JSON text. Its sources are relative to `folder`. */
  readonly map: string;
  readonly folder: string;
  /** The script assigns to `exports`, all of which the bundle then gives as its default export. */
  readonly isCommonJs: boolean;
  readonly exports: readonly string[];
  /** Where the script imports the package or Node module that this text mentions, if it does. */
  importMentionedIn(text: string): Position[];
}

/** A file in another language may bring in TypeScript of its own, while the first bundle is still being made. */
let unfinished = 0;

/** The script and the files that it imports, as one module of plain JavaScript. */
export async function bundle(file: string, host: Host): Promise<Bundle> {
  const folder = dirname(file);
  const left: LeftImport[] = [];
  unfinished++;
  try {
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: [file],
      absWorkingDir: folder,
      outfile: resolve(folder, "bundle.js"),
      bundle: true,
      write: false,
      metafile: true,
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
      define: { "import.meta": "stele$meta", __dirname: "stele$meta.dirname", __filename: "stele$meta.filename" },
      logLevel: "silent",
      logOverride: { "import-is-undefined": "error" },
      plugins: [imports(host, left), otherLanguages(file, host)],
    });
    const [map, code] = [".map", ".js"].map(
      (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "",
    );
    const { entryPoint = "", exports = [] } = Object.values(metafile.outputs).find((output) => output.entryPoint) ?? {};
    const isCommonJs = metafile.inputs[entryPoint]?.format === "cjs";
    return { code, map, folder, isCommonJs, exports, importMentionedIn: (text) => importMentionedIn(text, left, host) };
  } catch (failure) {
    throw explained(failure as Partial<esbuild.BuildFailure>, folder, host);
  } finally {
    // The compiler is a child process, which would outlive a thread that is ended.
    if (--unfinished === 0) await esbuild.stop();
  }
}

function importMentionedIn(text: string, left: readonly LeftImport[], host: Host): Position[] {
  const blamed = left.find(({ target }) =>
    (isAbsolute(target) ? [target, pathToFileURL(target).href] : [`'${target}'`]).some((name) => text.includes(name)),
  );
  if (!blamed) return [];
  const columns = host
    .readText(blamed.importer)
    .split("\n")
    .map((line) => line.replaceAll("'", '"').indexOf(`"${blamed.specifier}"`) + 1);
  const index = columns.findIndex(Boolean);
  return index < 0 ? [] : [{ file: blamed.importer, line: index + 1, column: columns[index] }];
}
