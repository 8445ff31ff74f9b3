import { type Patch, patchOf } from "../freeform/patch.ts";
import type { Shape } from "../graph/shape.ts";
import { splineOf } from "../paths/conversion.ts";
import { follow, SURFACE_TOLERANCE } from "../paths/follow.ts";
import { fullCircle, mapPath, type Path, reversePath } from "../paths/path.ts";
import { lineSegment, type Segment, subArc } from "../paths/segment.ts";
import { flattened, mapFace } from "../skins/face.ts";
import { type Affine, compose, IDENTITY, scaling } from "../space/affine.ts";
import { cosSin, cross, isZero, ORIGIN, TURN, type Vec, X, Y, Z } from "../space/vec.ts";
import { arcAt } from "./curves.ts";
import { at, kind, type Placeable, radius, refuse, settings } from "./params.ts";
import { enclosedBy } from "./regular.ts";
import { ball, region } from "./solids.ts";
import { word } from "./word.ts";

const group = "Solids";
const gives = "shapes";
const radii = [radius("rx"), radius("ry"), radius("rz")] as const;

/** What is left of a solid with a radius of zero. `outlineAcross` gives its unit section across that axis. */
function squashed(frame: Affine, size: Vec, outlineAcross: (axis: number) => Path): Shape {
  const lost = size.findLastIndex(isZero);
  const [i, j] = [0, 1, 2].filter((axis) => axis !== lost);
  const [x, y] = [i, j].map((axis) => [X, Y, Z][axis]);
  const plane = compose(frame, { x, y, z: cross(x, y), origin: ORIGIN });
  if (isZero(size[i]) || isZero(size[j])) return arcAt(plane, size[i], size[j], 0, TURN);
  return region(mapPath(scaling([size[i], size[j], 1]), outlineAcross(lost))).mapped(plane);
}

export function ellipsoidAt(frame: Affine, rx: number, ry: number, rz: number): Shape {
  if ([rx, ry, rz].some(isZero)) return squashed(frame, [rx, ry, rz], () => [fullCircle(1)]);
  return ball(IDENTITY, rx).mapped(compose(frame, scaling([1, ry / rx, rz / rx])));
}

export const ellipsoid: Placeable<[rx: number, ry: number, rz: number]> = word(
  {
    name: "ellipsoid",
    group,
    doc: "A solid ellipsoid about its centre, with its radii along x, y and z.",
    example: "ellipsoid(3, 2, 1)",
    params: [at, ...radii],
    gives,
  },
  ellipsoidAt,
);

/** The curve xⁿ + yⁿ = 1 from +x to +y. */
function quadrantOf(n: number): Path {
  if (n === 1) return [lineSegment(X, Y)];
  if (n === 2) return [subArc(fullCircle(1), 0, TURN / 4)];
  const along = (t: number): Vec => {
    const [cos, sin] = cosSin((t * TURN) / 4);
    const reach = (cos ** n + sin ** n) ** (-1 / n);
    return [reach * cos, reach * sin, 0];
  };
  return follow(along, 64, SURFACE_TOLERANCE).path;
}

const QUADRANTS: readonly Vec[] = [
  [1, 1, 1],
  [-1, 1, 1],
  [-1, -1, 1],
  [1, -1, 1],
];

function superellipse(n: number): Path {
  const quadrant = quadrantOf(n);
  return QUADRANTS.flatMap((signs, i) => mapPath(scaling(signs), i % 2 ? reversePath(quadrant) : quadrant));
}

/** Copies of the curve `plan`, each scaled by an x of `meridian` and lifted to its y. */
function stacked(plan: Segment, meridian: Segment): Patch {
  const [round, up] = [splineOf(plan), splineOf(meridian)];
  const poles = round.poles.map(([x, y, , weight]) =>
    up.poles.map(([r, z, , w]) => [x * r, y * r, z * weight, w * weight]),
  );
  return patchOf(round, up, poles);
}

/** Below 1 the edges are cusps of no thickness; far above 50, no kernel can tell the sides from flat. */
const exponent = kind("number", (value, label) =>
  typeof value === "number" && value >= 1 && value <= 50
    ? value
    : refuse(label, "from 1 to 50", value, "1 gives an octahedron, 2 an ellipsoid, and 50 nearly a box."),
)("exponent");

export const superellipsoid: Placeable<
  [rx: number, ry: number, rz: number, exponent: number, options?: { vertical?: number }]
> = word(
  {
    name: "superellipsoid",
    group,
    doc: "An `ellipsoid` with another exponent than 2, from 1 (an octahedron) to 50 (nearly a box); `vertical` gives its upright sections their own.",
    example: "superellipsoid(3, 3, 4, 2, { vertical: 2.5 })",
    params: [at, ...radii, exponent, settings({ vertical: exponent.read })],
    gives,
  },
  (frame, rx, ry, rz, level, { vertical = level }) => {
    if (level === 2 && vertical === 2) return ellipsoidAt(frame, rx, ry, rz);
    if ([rx, ry, rz].some(isZero))
      return squashed(frame, [rx, ry, rz], (axis) => superellipse(axis === 2 ? level : vertical));
    const meridian = quadrantOf(vertical);
    const octant = quadrantOf(level).flatMap((plan) => meridian.map((side) => flattened(stacked(plan, side))));
    const maps = QUADRANTS.flatMap(([sx, sy]) => [rz, -rz].map((z) => scaling([sx * rx, sy * ry, z])));
    return enclosedBy(
      maps.flatMap((map) => octant.map((face) => mapFace(map, face))),
      frame,
    );
  },
);
