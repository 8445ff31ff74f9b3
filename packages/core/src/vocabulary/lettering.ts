import { Shape } from "../graph/shape.ts";
import { groupBy } from "../group-by.ts";
import { pointAt, regionWithin } from "../modelling/shapes.ts";
import { mapPath } from "../paths/path.ts";
import { scaling, translation } from "../space/affine.ts";
import { isZero, times } from "../space/vec.ts";
import { type Font, fontIn, type SetGlyph } from "../text/font.ts";
import { outlineOfGlyph } from "../text/glyph.ts";
import { ANCHORS, type Anchor, laidOut } from "../text/layout.ts";
import { at, kind, number, oneOf, type Placeable, readText, refuse, settings } from "./params.ts";
import { asOne } from "./sets.ts";
import { word } from "./word.ts";

const string = kind("text", (value, label) =>
  typeof value === "string" ? value : refuse(label, "a string", value, "Turn a number into a string first."),
);

/** Each glyph is made once, and moved to wherever it stands. */
function inked(font: Font, glyphs: readonly SetGlyph[], height: number): Shape {
  const sized = scaling([height, height, 1]);
  return asOne(
    [...groupBy(glyphs, ({ id }) => id)].flatMap(([id, uses]) => {
      const ink = regionWithin(outlineOfGlyph(font, id).map((loop) => mapPath(sized, loop)));
      return uses.map((use) => ink.mapped(translation(times(use.at, height))));
    }),
  );
}

export const text: Placeable<[string: string, height: number, options?: { anchor?: Anchor; font?: string }]> = word(
  {
    name: "text",
    group: "Surfaces",
    doc: 'Flat letters whose capitals are `height` high, from the left end of the baseline or another `anchor`, such as "center" or "top-right"; `font` names a font file.',
    example: 'text([0, 0], "Level 2", 0.3, { anchor: "center" })',
    params: [at, string("string"), number("height"), settings({ anchor: oneOf(ANCHORS), font: readText })],
    gives: "shapes",
  },
  (frame, content, height, { anchor = "baseline-left", font: file }) => {
    const font = fontIn(file);
    const glyphs = laidOut(font, content, anchor);
    if (isZero(height) && content.trim()) return pointAt(frame);
    // The outlines wait until they are planned: a backend that writes live text needs only this call's arguments.
    return Shape.of({ kind: "derived", make: () => inked(font, glyphs, height) }, { at: frame });
  },
);
