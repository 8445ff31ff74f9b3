import { expect, test } from "vitest";
import { failureOf, outputOf, runScript } from "../testing/scripts.ts";

test.each([
  ["(require rosetta/glfast) (init 10) (box) (start)", "three"],
  ["(require rosetta/archicad) (send (box)) (view-3d)", "occt"],
  ["(require rosetta/rhinoceros/backend rosetta/util/geometry) (box)", "occt"],
])("%s draws its box on %s", async (text, backend) => {
  const { shapes, run } = await runScript(text);
  expect([shapes.length, run.backend?.name]).toEqual([1, backend]);
});

test("a backend's own words come only with its module", async () => {
  expect((await failureOf("(require rosetta/autocad) (init 10)")).message).toBe("init is not defined");
});

test("a part from ArchiCAD's library is refused when it is placed, and not before", async () => {
  const text = '(require rosetta/archicad) (define (flight) (stairs "Spiral" (u0) #:angle 1)) (current-backend-name)';
  expect(await outputOf(text)).toBe('"ArchiCAD"');
  expect((await failureOf(`${text} (flight)`)).message).toMatch(/^stairs: places a part from ArchiCAD's own library/);
});
