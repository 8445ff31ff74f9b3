import { plan } from "@stele/core";
import { expect, test } from "vitest";
import { failureOf, outputOf, runScript } from "../testing/scripts.ts";

const LAYERS = '(define roof (create-layer "Roof" (rgb 255 0 16))) (define wall (create-layer "Wall" "teal"))';
const ROOF = { layer: "Roof", color: "#ff0010" };
const WALL = { layer: "Wall", color: "#008080" };

test.each([
  ["(with-current-layer roof (box)) (sphere)", [ROOF, {}]],
  ['(current-layer wall) (box) (parameterize ([current-layer "New"]) (sphere))', [WALL, { layer: "New" }]],
  ["(with-current-layer roof (move (with-current-layer wall (box))))", [WALL]],
  ["(define b (box)) (with-current-layer roof (move b))", [ROOF]],
  ["(subtraction (with-current-layer wall (box)) (with-current-layer roof (sphere)))", [WALL]],
  ["(mirror (with-current-layer wall (box)))", [WALL, WALL]],
  ["(define b (with-current-layer wall (box))) (shape-layer b roof)", [ROOF]],
  ["(define b (box)) (shape-color b 'black) (shape-layer b roof)", [{ layer: "Roof", color: "#000000" }]],
  ['(define b (with-current-layer wall (box))) (shape-layer b "Plain")', [{ layer: "Plain" }]],
  ["(layer wall (list (box) (sphere)))", [WALL, WALL]],
])("%s is tagged %j", async (text, tags) => {
  const { shapes } = await runScript(`${LAYERS} ${text}`);
  expect(plan(shapes).parts.map((part) => part.tags)).toEqual(tags);
});

test("layer and colour can be read back", async () => {
  const text = `${LAYERS} (define b (union (with-current-layer roof (box)))) (shape-layer b) (rgb-blue (shape-color b)) (shape-layer (box))`;
  expect(await outputOf(text)).toBe('"Roof"\n16\n"0"');
});

test("a colour's parts run from 0 to 255", async () => {
  expect((await failureOf("(rgb 0 256 0)")).message).toBe("rgb: expects a number from 0 to 255, but got 256");
});
