import { expect, test } from "vitest";
import { MODULE_PROGRAM } from "../testing/module-program.ts";
import { Project, Running } from "../testing/project.ts";

test("Racket prints what the program of several files is said to", async () => {
  const { stdout, stderr } = await new Running("racket", ["main.rkt"], new Project(MODULE_PROGRAM.files).folder).ended;
  expect(stdout, stderr).toBe(MODULE_PROGRAM.output);
});
