import { build } from "esbuild";

const EXPORTS = `
  export { usage, vocabulary } from "./packages/core/src/index.ts";
  export { RACKET } from "./frontends/lisp/src/library/racket.ts";
  export { kebabCase } from "./frontends/lisp/src/rosetta/spelling.ts";
  export { ROSETTA } from "./frontends/lisp/src/rosetta/rosetta.ts";
  export { PREFIX, withWords } from "./frontends/lisp/src/rosetta/words.ts";
`;

/**
 * @typedef {Pick<typeof import("@stele/core"), "vocabulary" | "usage">
 *   & Pick<typeof import("../frontends/lisp/src/library/racket.ts"), "RACKET">
 *   & Pick<typeof import("../frontends/lisp/src/rosetta/spelling.ts"), "kebabCase">
 *   & Pick<typeof import("../frontends/lisp/src/rosetta/rosetta.ts"), "ROSETTA">
 *   & Pick<typeof import("../frontends/lisp/src/rosetta/words.ts"), "PREFIX" | "withWords">} Vocabulary
 */

/**
 * Core's vocabulary table and the Lisp's names, read from the source.
 * @returns {Promise<Vocabulary>}
 */
export async function loadVocabulary() {
  const { outputFiles } = await build({
    stdin: { contents: `import "./frontends/lisp/src/index.ts";${EXPORTS}`, resolveDir: "." },
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`);
}
