import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { PROGRAMS } from "./testing/programs.ts";
import { runScript } from "./testing/scripts.ts";

test.each(PROGRAMS)("racket prints what we do for $name", async ({ path, text }) => {
  expect((await runScript(text)).output).toBe(execFileSync("racket", [path], { encoding: "utf8" }));
});
