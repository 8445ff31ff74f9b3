// Bundles the workspaces into dist/: the one package that users install.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.mjs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // OpenCascade is under the LGPL, and has to stay a separate package that users can replace.
  external: Object.keys(dependencies),
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
// Split, the entries share one copy of core, and backends and frontends load only when used.
// The chunks lie beside the entries, because threads are found by their path from whichever chunk starts them.
await build({
  ...shared,
  splitting: true,
  entryPoints: {
    index: "packages/engine/src/entries/index.ts",
    backend: "packages/engine/src/entries/backend.ts",
    three: "packages/engine/src/entries/three.ts",
    "script-thread": "packages/engine/src/threads/script-thread.ts",
    "repl-thread": "packages/engine/src/repl/repl-thread.ts",
    "kernel-thread": "packages/engine/src/threads/kernel-thread.ts",
    stele: "packages/cli/src/index.ts",
  },
});
chmodSync("dist/stele.js", 0o755);
if (!process.argv.includes("--no-types")) await writeDeclarations();
