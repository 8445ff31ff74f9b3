import * as core from "@stele/core";
import { type Affine, type Shape, TURN, type Vec } from "@stele/core";
import { double, subtract } from "../numbers/arithmetic.ts";
import { items } from "../runtime/checks.ts";
import { expected } from "../runtime/faults.ts";
import { type Library, primitives } from "../runtime/primitives.ts";
import { listOf, type Value } from "../runtime/values.ts";
import { wholeCount } from "./divisions.ts";
import { finite } from "./frames.ts";
import { axesAt, type Kind, sizesFromCorners, standing, VERTICES, wordsForKind } from "./kinds.ts";
import { currentOrigin, fromVec, Location, location, toVec, worldOf } from "./location.ts";

export function pointsOf(vertices: Value): Vec[] {
  return vertices === null ? expected("at least one location", vertices) : items(vertices).map(worldOf);
}

function around(radius: number, angle: number): Vec {
  const [cos, sin] = core.cosSin(angle);
  return [radius * cos, radius * sin, 0];
}

/** Corners about the origin. Unless the polygon is inscribed, `radius` reaches the middle of a side. */
export function regularCorners(edges: Value, radius: Value, angle: Value, inscribed: Value): Vec[] {
  const count = wholeCount(edges, 3);
  if (finite(radius) < -core.TOLERANCE) expected("a radius of zero or more", radius);
  const reach = inscribed === false ? finite(radius) / Math.cos(Math.PI / count) : finite(radius);
  return Array.from({ length: count }, (_, i) => around(reach, finite(angle) + (TURN * i) / count));
}

function regularVertices(
  edges: Value = 3,
  center: Value = currentOrigin(),
  radius: Value = 1,
  angle: Value = 0,
  inscribed: Value = false,
): Value {
  const { local, cs } = location(center);
  const corners = regularCorners(edges, radius, angle, inscribed);
  return listOf(corners.map((corner) => new Location(fromVec(core.plus(toVec(local), corner)), cs)));
}

function sector(axes: Affine, radius: number, start: number, sweep: number): Shape {
  const rim = core.arc(radius, start, sweep);
  const spokes = core.line([around(radius, start + sweep), core.ORIGIN, around(radius, start)]);
  const isFlat = core.isZero(radius * sweep);
  const region =
    Math.abs(sweep) >= TURN - 1e-9 ? core.surface(core.circle(radius)) : isFlat ? spokes : core.surface(rim, spokes);
  return standing(axes, (at) => core.place(region, at));
}

const POLYGON: Kind = { ...VERTICES, build: (vertices) => core.polygon(pointsOf(vertices)) };

const CIRCLE: Kind = {
  fields: { center: currentOrigin, radius: 1 },
  build: (center, radius) => standing(axesAt(center), (at) => core.circle(at, double(radius))),
};

const RECTANGLE: Kind = {
  fields: { corner: currentOrigin, dx: 1, dy: 1 },
  normalize: sizesFromCorners(2),
  build: (corner, dx, dy) => standing(axesAt(corner), (at) => core.rectangle(at, double(dx), double(dy))),
};

const REGULAR_POLYGON: Kind = {
  fields: { edges: 3, center: currentOrigin, radius: 1, angle: 0, "inscribed?": false },
  build: (edges, center, radius, angle, inscribed) =>
    standing(axesAt(center), (at) => core.place(core.polygon(regularCorners(edges, radius, angle, inscribed)), at)),
};

const ARC: Kind = {
  fields: { center: currentOrigin, radius: 1, "start-angle": 0, amplitude: Math.PI },
  build: (center, radius, start, sweep) =>
    standing(axesAt(center), (at) => core.arc(at, double(radius), double(start), double(sweep))),
};

const SECTOR: Kind = {
  fields: ARC.fields,
  build: (center, radius, start, sweep) => sector(axesAt(center), double(radius), double(start), double(sweep)),
};

const filled = (outline: Kind): Kind => ({ ...outline, build: (...fields) => core.surface(outline.build(...fields)) });

const KINDS: Readonly<Record<string, Kind>> = {
  point: { fields: { position: currentOrigin }, build: (position) => core.point(worldOf(position)) },
  line: { ...VERTICES, build: (vertices) => core.line(pointsOf(vertices)) },
  "closed-line|line-closed": POLYGON,
  polygon: POLYGON,
  circle: CIRCLE,
  arc: ARC,
  rectangle: RECTANGLE,
  "regular-polygon": REGULAR_POLYGON,
  "surface-polygon|triangle-face|quadrangle-face": filled(POLYGON),
  "surface-circle": filled(CIRCLE),
  "surface-arc": SECTOR,
  "surface-rectangle|rectangle-surface": filled(RECTANGLE),
  "surface-regular-polygon": filled(REGULAR_POLYGON),
};

export const CURVES: Library = [
  ...Object.entries(KINDS).flatMap(([names, kind]) => wordsForKind(names, kind)),
  ...primitives({ "regular-polygon-vertices [edges center radius angle inscribed?]": regularVertices }),
];

/** In the PLaneT edition, a sector's last argument is the angle where it ends. */
export const PLANET_CURVES: Library = wordsForKind("surface-arc", {
  ...SECTOR,
  parameters: "[center radius start-angle end-angle]",
  normalize: (args) => (args.length === 4 ? [...args.slice(0, 3), subtract(args[3], args[2])] : args),
});
