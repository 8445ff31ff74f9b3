import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { vocabulary } from "@stele/core";
import { expect, test } from "vitest";
import * as stele from "../dist/index.js";
import { Project, ROOT } from "./testing/project.ts";

test("docs/reference.md is what `npm run docs` writes", () => {
  const fresh = execFileSync(process.execPath, ["scripts/reference.mjs", "--print"], { cwd: ROOT, encoding: "utf8" });
  expect(readFileSync(join(ROOT, "docs/reference.md"), "utf8")).toBe(fresh);
});

test.each(vocabulary)("the example of $name uses it, and runs", async ({ name, example, gives }) => {
  expect(example).toMatch(new RegExp(`\\b${name}\\b`));
  const value = new Function(...Object.keys(stele), `return ${example};`)(...Object.values(stele));
  if (gives !== "shapes") return expect(value === undefined).toBe(gives === "nothing");
  const model = await stele.build(value, { backend: "occt" });
  expect(model.measure().bounds).not.toBeNull();
  model.dispose();
});

test("the README's script gives the plate that it describes", async () => {
  const [, text] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8")) ?? [];
  const { volume } = await new Project({ "plate.ts": text }).measure("plate.ts", "-b", "occt", "-p", "hole=6");
  expect(volume).toBeCloseTo((40 * 20 - Math.PI * 6 ** 2) * 5, 6);
});
