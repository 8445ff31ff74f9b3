import { provideFonts } from "@stele/core";
import { test } from "vitest";
import { runScript } from "../../frontends/lisp/src/testing/scripts.ts";
import { openFont } from "../../packages/engine/src/fonts/open.ts";
import { expectMeasures, FITTED, measured } from "./kernels.ts";

provideFonts(openFont);

/** Maps each Lisp script to the measures of its model. A size that is left out must be zero, so a stray operand shows. */
export function draws(cases: Readonly<Record<string, object>>): void {
  test.each(Object.entries(cases))("%s", async (text, expected) => {
    expectMeasures(measured((await runScript(text)).shapes), expected, FITTED.occt);
  });
}
