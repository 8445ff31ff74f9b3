import { dirname } from "node:path";
import { expect, test } from "vitest";
import { completions } from "./completion.ts";

const offered = (typed: string) => completions(typed, ["cone", "cond", "box", "cone"], [",load", ",save"]);

test("a name is completed after a bracket, a quote or a command", () => {
  for (const before of ["", "(box (", "'", ",help "]) expect(offered(`${before}co`)).toEqual([["cond", "cone"], "co"]);
});

test("a command is completed at the start of a line", () => {
  expect(offered(",s")).toEqual([[",save"], ",s"]);
});

test("a file or a folder is completed where one is wanted", () => {
  const folder = import.meta.dirname;
  expect(offered(`,load ${dirname(folder)}/rep`)[0]).toEqual([`${folder}/`]);
  expect(offered(`(require "${folder}/hist`)[0]).toEqual([`${folder}/history.ts`]);
  expect(offered(",save no/such/folder")[0]).toEqual([]);
});
