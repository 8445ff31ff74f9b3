import { expect, test } from "vitest";
import { areaVector } from "../paths/path.ts";
import type { Vec } from "../space/vec.ts";
import type { Contour, Font } from "./font.ts";
import { outlineOfGlyph } from "./glyph.ts";

const at = (x: number, y: number): Vec => [x, y, 0];
/** Left open, as a font may leave it. */
const through = (corners: Vec[]): Contour => corners.slice(1).map((corner, i) => [corners[i], corner]);
const corners = (from: number, to: number) => [at(from, from), at(to, from), at(to, to), at(from, to)];
const square = (from: number, to: number) => through(corners(from, to));
const backwards = (from: number, to: number) => through(corners(from, to).reverse());

// biome-ignore format: one case a line
test.each<[string, Contour[], number[]]>([
  ["contours that overlap count once", [square(0, 2), square(1, 3)], [7]],
  ["so do clockwise ones", [backwards(0, 2), backwards(1, 3)], [7]],
  ["an inner contour that runs the same way is no hole", [square(0, 3), square(1, 2)], [9]],
  ["one that runs the other way is", [square(0, 3), backwards(1, 2)], [-1, 9]],
  ["a lone point has no ink", [[], [[at(1, 1), at(1, 1)]], square(0, 2)], [4]],
  ["a parabola closes on its chord", [[[at(0, 0), at(1, 3), at(2, 0)]]], [2]],
])("%s", (_, contours, areas) => {
  const font = { contoursOf: () => contours } as unknown as Font;
  const found = outlineOfGlyph(font, 1).map((loop) => areaVector(loop)[2]);
  expect(found.sort((a, b) => a - b)).toEqual(areas.map((area) => expect.closeTo(area, 9)));
});
