import { expect, test } from "vitest";
import { runScript } from "../testing/scripts.ts";

test.each([
  ["(require rosetta)", undefined],
  ["(require rosetta/revit)", "occt"],
  ["(require (prefix-in t: rosetta/tikz))", "tikz"],
  ["(require (planet aml/rosetta)) (backend opengl)", "three"],
  ["(require rosetta/rhino) (backend svg)", "svg"],
  ['(backend "three")', "three"],
])("%s names the backend %s", async (text, name) => {
  expect((await runScript(text)).run.backend?.name).toBe(name);
});
