import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("programs/", import.meta.url));

/** Plain Racket programs, each beside what `racket NAME.rkt > NAME.out` wrote. */
export const PROGRAMS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".rkt"))
  .map((name) => ({
    name,
    path: FOLDER + name,
    text: readFileSync(FOLDER + name, "utf8"),
    output: readFileSync(FOLDER + name.replace(/rkt$/, "out"), "utf8"),
  }));
