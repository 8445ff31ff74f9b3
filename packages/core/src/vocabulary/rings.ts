// What lies between two circles.
import { Shape } from "../graph/shape.ts";
import { fullCircle } from "../paths/path.ts";
import { type Affine, IDENTITY } from "../space/affine.ts";
import { isZero } from "../space/vec.ts";
import { rounded } from "../wording.ts";
import { circleAt } from "./curves.ts";
import { at, extent, type Placeable, radius, refuse } from "./params.ts";
import { axisTo, raised, type Top } from "./solids.ts";
import { word } from "./word.ts";

const gives = "shapes";

function ringAt(frame: Affine, outer: number, inner: number): Shape {
  if (isZero(outer - inner)) return circleAt(frame, outer);
  if (inner > outer)
    refuse("innerRadius", `no more than the radius, ${rounded(outer, 6)}`, inner, "The outer radius comes first.");
  const loops = (isZero(inner) ? [outer] : [outer, inner]).map((r) => [fullCircle(r)]);
  return Shape.of({ kind: "region", loops }, { at: frame });
}

export const donut: Placeable<[radius: number, innerRadius: number]> = word(
  {
    name: "donut",
    group: "Surfaces",
    doc: "The flat ring between two circles; `torus` is the solid one.",
    example: "donut([2, 1], 1, 0.6)",
    params: [at, radius("radius"), radius("innerRadius")],
    gives,
  },
  ringAt,
);

export const pipe: Placeable<[radius: number, innerRadius: number, top: Top]> = word(
  {
    name: "pipe",
    group: "Solids",
    doc: "A hollow cylinder; `top` is a height, or the centre of the far end. For a pipe along a curve, `sweep` a `donut`.",
    example: "pipe([0, 0, 0], 0.5, 0.4, [3, 0, 4])",
    params: [at, radius("radius"), radius("innerRadius"), extent("top")],
    gives,
  },
  (base, outer, inner, top) => {
    const [frame, height] = axisTo(base, top);
    return raised(ringAt(IDENTITY, outer, inner), height, frame);
  },
);
