import { SteleError } from "../errors.ts";
import { currentRun, RANDOM_MODULUS } from "../run.ts";
import { axesAlong, IDENTITY } from "../space/affine.ts";
import { Frame } from "../space/frame.ts";
import { type Location, Point } from "../space/point.ts";
import { across, cosSin, norm, ORIGIN, unit, type Vec, Z } from "../space/vec.ts";
import { count, flag, number, optional, options, range, readDirection, readLocation, refuse } from "./params.ts";
import { word } from "./word.ts";

const group = "Space";

export const xy: (x: number, y: number) => Point = word(
  {
    name: "xy",
    group,
    doc: "A point in the ground plane.",
    example: "xy(3, 4)",
    params: [number("x"), number("y")],
    gives: "location",
  },
  (x, y) => new Point(x, y, 0),
);

export const xyz: (x: number, y: number, z: number) => Point = word(
  {
    name: "xyz",
    group,
    doc: "A point or vector: x is east, y north and z up.",
    example: "xyz(3, 4, 12)",
    params: [number("x"), number("y"), number("z")],
    gives: "location",
  },
  (x, y, z) => new Point(x, y, z),
);

function aroundZ(rho: number, phi: number, z: number): Point {
  const [cos, sin] = cosSin(phi);
  return new Point(rho * cos, rho * sin, z);
}

export const polar: (rho: number, phi: number) => Point = word(
  {
    name: "polar",
    group,
    doc: "A point in the ground plane, by its distance and its angle counter-clockwise from +x.",
    example: "polar(5, deg(30))",
    params: [number("rho"), number("phi")],
    gives: "location",
  },
  (rho, phi) => aroundZ(rho, phi, 0),
);

export const cylindrical: (rho: number, phi: number, z: number) => Point = word(
  {
    name: "cylindrical",
    group,
    doc: "A point by its distance from the z axis, its angle about it and its height.",
    example: "cylindrical(5, deg(30), 3)",
    params: [number("rho"), number("phi"), number("z")],
    gives: "location",
  },
  aroundZ,
);

export const spherical: (rho: number, phi: number, psi: number) => Point = word(
  {
    name: "spherical",
    group,
    doc: "A point by its distance from the origin, its angle about z and its angle down from +z.",
    example: "spherical(5, deg(30), deg(60))",
    params: [number("rho"), number("phi"), number("psi")],
    gives: "location",
  },
  (rho, phi, psi) => {
    const [cos, sin] = cosSin(psi);
    return aroundZ(rho * sin, phi, rho * cos);
  },
);

/** With x alone given, z is the nearest to upright that it allows. */
const uprightFor = (x: Vec | undefined): Vec => (x ? axesAlong(ORIGIN, x, { ...IDENTITY, x: Z }).x : Z);

export const frame: (axes?: { origin?: Location; z?: Location; x?: Location }) => Frame = word(
  {
    name: "frame",
    group,
    doc: "An origin with axes; x is made perpendicular to z, and what is left out stays nearest the world's.",
    example: "frame({ origin: [0, 0, 3], z: [0, -1, 0] })",
    params: [optional(options("axes", { origin: readLocation, z: readDirection, x: readDirection }), undefined)],
    gives: "frame",
  },
  (axes) => {
    const { origin = ORIGIN, x, z = uprightFor(x) } = axes ?? {};
    if (!x) return new Frame(axesAlong(origin, z));
    if (norm(across(x, z)) < 1e-9) {
      throw new SteleError("x and z point along the same line", {
        hint: "Give an x that differs from z, or leave it out.",
      });
    }
    return new Frame(axesAlong(origin, z, { ...IDENTITY, x: unit(across(x, z)) }));
  },
);

export const deg: (degrees: number) => number = word(
  {
    name: "deg",
    group,
    doc: "An angle in degrees, as radians.",
    example: "deg(90)",
    params: [number("degrees")],
    gives: "number",
  },
  (degrees) => (degrees / 180) * Math.PI,
);

export const division: (from: number, to: number, steps: number, last?: boolean) => number[] = word(
  {
    name: "division",
    group,
    doc: "The numbers that divide a range into equal steps; with `last` false, the end is left out.",
    example: "division(0, deg(360), 12, false)",
    params: [number("from"), number("to"), count("steps"), optional(flag("last"), true)],
    gives: "numbers",
  },
  (from, to, steps, last) =>
    Array.from({ length: last ? steps + 1 : steps }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps)),
);

export const remap: (value: number, from: readonly [number, number], to: readonly [number, number]) => number = word(
  {
    name: "remap",
    group,
    doc: "The number that lies in the range `to` as `value` lies in the range `from`.",
    example: "remap(3, [0, 10], [100, 200])",
    params: [number("value"), range("from"), range("to")],
    gives: "number",
  },
  (value, [a, b], [c, d]) => {
    if (a === b) refuse("from", "a range whose ends differ", [a, b]);
    return c + ((value - a) / (b - a)) * (d - c);
  },
);

export const random: { (max?: number): number; (min: number, max: number): number } = word(
  {
    name: "random",
    group,
    doc: "The next number of a sequence that is the same in every run: from 0 to 1, from 0 to a limit, or between two.",
    example: "random(2, 5)",
    params: [optional(number("limit"), 1), optional(number("otherLimit"), undefined)],
    gives: "number",
  },
  (limit, otherLimit) => {
    const [min, max] = otherLimit === undefined ? [0, limit] : [limit, otherLimit];
    return min + (max - min) * (currentRun().nextRandom() / RANDOM_MODULUS);
  },
);

export const randomSeed: (seed: number) => void = word(
  {
    name: "randomSeed",
    group,
    doc: "Starts `random` afresh, on the sequence that belongs to a whole number.",
    example: "randomSeed(7)",
    params: [number("seed")],
    gives: "nothing",
  },
  (seed) => {
    if (!Number.isInteger(seed)) refuse("seed", "a whole number", seed);
    // Scrambled, because the generator's first numbers from 1, 2 and 3 are all close to zero.
    let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
    currentRun().seed = 1 + (((bits ^ (bits >>> 16)) >>> 0) % (RANDOM_MODULUS - 1));
  },
);
