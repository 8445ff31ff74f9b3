// Regular polygons, and the solids that stand on them.
import { Shape } from "../graph/shape.ts";
import { pointAt } from "../modelling/shapes.ts";
import { polyline } from "../paths/path.ts";
import { type Face, turnedOver } from "../skins/face.ts";
import { type Affine, IDENTITY } from "../space/affine.ts";
import { cosSin, isZero, TURN, type Vec } from "../space/vec.ts";
import { collapsedTo } from "./curves.ts";
import { at, extent, type Placeable, radius, sides } from "./params.ts";
import { asOne } from "./sets.ts";
import { axisTo, raised, region, type Top } from "./solids.ts";
import { word } from "./word.ts";

const gives = "shapes";

/** Points spaced evenly round the z axis, counter-clockwise. The first is `steps` of those spaces on from +x. */
export function ringOf(count: number, r: number, z = 0, steps = 0): Vec[] {
  const reach = isZero(r) ? 0 : r;
  return Array.from({ length: count }, (_, i) => {
    const [cos, sin] = cosSin(((i + steps) * TURN) / count);
    return [reach * cos, reach * sin, z];
  });
}

/** The faces with these corners, without those that have shrunk to a line or a point. */
export const flatsThrough = (rings: readonly (readonly Vec[])[]): Face[] =>
  rings
    .map((ring) => polyline(ring, true))
    .filter((outline) => outline.length > 2)
    .map((outline) => ({ kind: "flat", loops: [outline] }));

/** The solid inside faces that are known to close, with their fronts outwards. */
export const enclosedBy = (faces: readonly Face[], frame: Affine): Shape =>
  Shape.of({ kind: "skin", faces, dimension: 3, us: [], vs: [] }, { at: frame });

function outlineThrough(corners: readonly Vec[], frame: Affine): Shape {
  const path = polyline(corners, true);
  return path.length > 2 ? Shape.of({ kind: "curve", path }, { at: frame }) : pointAt(frame);
}

export const regularPolygon: Placeable<[sides: number, radius: number]> = word(
  {
    name: "regularPolygon",
    group: "Curves",
    doc: "A polygon of equal sides about a centre; `radius` reaches a vertex, the first at +x. `surface` fills it.",
    example: "regularPolygon([2, 1], 6, 0.5)",
    params: [at, sides("sides"), radius("radius")],
    gives,
  },
  (frame, count, r) => outlineThrough(ringOf(count, r), frame),
);

export const star: Placeable<[tips: number, radius: number, innerRadius: number]> = word(
  {
    name: "star",
    group: "Curves",
    doc: "A star about a centre; `radius` reaches its tips, the first at +x, and `innerRadius` the notches. `surface` fills it.",
    example: "star(5, 2, 0.8)",
    params: [at, sides("tips"), radius("radius"), radius("innerRadius")],
    gives,
  },
  (frame, count, outer, inner) => {
    const [tips, notches] = [ringOf(count, outer), ringOf(count, inner, 0, 0.5)];
    if (isZero(outer) !== isZero(inner))
      return asOne((isZero(inner) ? tips : notches).map((end) => collapsedTo(end, IDENTITY))).mapped(frame);
    return outlineThrough(
      tips.flatMap((tip, i) => [tip, notches[i]]),
      frame,
    );
  },
);

function tapered(base: Affine, count: number, r0: number, top: number | Vec, r1: number): Shape {
  const [frame, height] = axisTo(base, top);
  if (isZero(r0 - r1) || isZero(height)) {
    const outline = polyline(ringOf(count, Math.max(r0, r1)), true);
    return raised(outline.length > 2 ? region(outline) : pointAt(IDENTITY), height, frame);
  }
  const [lower, upper] = [ringOf(count, r0), ringOf(count, r1, height)];
  const walls = lower.map((corner, i) => [corner, lower[(i + 1) % count], upper[(i + 1) % count], upper[i]]);
  const faces = flatsThrough([lower.toReversed(), ...walls, upper]);
  return enclosedBy(height > 0 ? faces : faces.map(turnedOver), frame);
}

export const prism: Placeable<[sides: number, radius: number, top: Top]> = word(
  {
    name: "prism",
    group: "Solids",
    doc: "A prism on a `regularPolygon`; `top` is a height, or the centre of the far end.",
    example: "prism(6, 1, 3)",
    params: [at, sides("sides"), radius("radius"), extent("top")],
    gives,
  },
  (base, count, r, top) => tapered(base, count, r, top, r),
);

export const pyramid: Placeable<[sides: number, radius: number, top: Top]> = word(
  {
    name: "pyramid",
    group: "Solids",
    doc: "A pyramid on a `regularPolygon`; `top` is a height, or the apex, which the base turns to face.",
    example: "pyramid(4, 2, 3)",
    params: [at, sides("sides"), radius("radius"), extent("top")],
    gives,
  },
  (base, count, r, top) => tapered(base, count, r, top, 0),
);

export const pyramidFrustum: Placeable<[sides: number, baseRadius: number, top: Top, topRadius: number]> = word(
  {
    name: "pyramidFrustum",
    group: "Solids",
    doc: "A pyramid with its tip cut off; `top` is a height, or the centre of the far end.",
    example: "pyramidFrustum(4, 2, 3, 1)",
    params: [at, sides("sides"), radius("baseRadius"), extent("top"), radius("topRadius")],
    gives,
  },
  tapered,
);
