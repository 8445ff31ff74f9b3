// A file in another language enters a bundle as a stub, which asks the engine to run that file.
import { type Host, type Linked, messageOf } from "@stele/core";
import type { Plugin } from "esbuild";
import { isOwnLanguage } from "./imports.ts";
import { exporting, shelved } from "./shelf.ts";

/** The stubs' namespace in esbuild. */
export const LINKED = "stele-linked";

/** What each such file exports, for "did you mean". */
export const linkedNames = new Map<string, readonly string[]>();

/** `entry` is the file being bundled, which the engine sees as the importer. */
export function otherLanguages(entry: string, host: Host): Plugin {
  return {
    name: LINKED,
    setup(build) {
      build.onResolve({ filter: /^(\.\.?)?[/\\]|^\w:/ }, async ({ path, importer, kind }) => {
        if (!host.isScript(path) || isOwnLanguage(path)) return undefined;
        try {
          const file = host.locate(path, importer);
          const isNow = kind === "require-call";
          const pluginData = await stubOf(file, await host.link(file, entry), isNow);
          return { path: file, namespace: LINKED, suffix: isNow ? "?now" : "", pluginData };
        } catch (detail) {
          // Returned, not thrown, an error gets the place of the import.
          return { errors: [{ text: messageOf(detail), detail }] };
        }
      });
      build.onLoad({ filter: /./, namespace: LINKED }, ({ pluginData }) => ({ contents: pluginData }));
    },
  };
}

/** `require` cannot wait, so its file is run now, before the bundle. */
async function stubOf(file: string, linked: Linked, isNow: boolean): Promise<string> {
  linkedNames.set(file, linked.names);
  const exported = isNow ? shelved(`${file}?now`, await linked.start()) : `await ${shelved(file, linked)}.start()`;
  return exporting(linked.names, exported);
}
