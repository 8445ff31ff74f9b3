import { expect, test } from "vitest";
import { runScript } from "../testing/scripts.ts";

const PRINTING = '(define (print-it) (system "pdflatex a")) (display "drawn")';

test("a call to the shell stops a script only if it is made", async () => {
  expect((await runScript(PRINTING)).output).toBe("drawn");
  await expect(runScript(`${PRINTING} (print-it)`)).rejects.toThrow("system: a script has no shell");
});
