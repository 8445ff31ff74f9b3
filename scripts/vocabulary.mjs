import { build } from "esbuild";

/**
 * Core's vocabulary table, read from the source.
 * @returns {Promise<Pick<typeof import("@stele/core"), "vocabulary" | "usage">>}
 */
export async function loadVocabulary() {
  const { outputFiles } = await build({
    entryPoints: ["packages/core/src/index.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`);
}
