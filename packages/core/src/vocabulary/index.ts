// Every word of core, and the types in their signatures: what `stele-cad` gives a script.

export type { Shape, Shapes } from "../graph/shape.ts";
export type { Tags } from "../graph/tags.ts";
export type { Frame } from "../space/frame.ts";
export type { Location, Point } from "../space/point.ts";
export type { Unit } from "../units.ts";
export { arc, circle, line, point, polygon, rectangle } from "./curves.ts";
export { extrude } from "./making.ts";
export { report, tag } from "./meaning.ts";
export type { At } from "./params.ts";
export { align, mirror, move, place, rotate, scale, transform, unplace } from "./placing.ts";
export { complement, empty, halfSpace, intersect, subtract, union, universal } from "./sets.ts";
export { backend, choice, handle, slider, toggle, units } from "./settings.ts";
export { box, cone, coneFrustum, cylinder, sphere, torus } from "./solids.ts";
export { cylindrical, deg, division, frame, polar, random, randomSeed, remap, spherical, xy, xyz } from "./space.ts";
export { surface } from "./surfaces.ts";
