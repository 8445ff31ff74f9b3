import { kernelOfRun } from "../kernel-of-run.ts";
import { lengthOf } from "../paths/along.ts";
import type { Geometry } from "../plan/geometry.ts";
import { type Mass, massOf, massOfPath } from "../skins/mass.ts";
import { isZero, ORIGIN, plus, times, type Vec } from "../space/vec.ts";
import { knownFaces } from "./faces.ts";

interface Known extends Mass {
  /** The area of a solid's skin. */
  readonly skin: number;
}

const found = new WeakMap<Geometry, Known | undefined>();

function known(geometry: Geometry): Known | undefined {
  if (!found.has(geometry)) found.set(geometry, byFormula(geometry));
  return found.get(geometry);
}

function byFormula(geometry: Geometry): Known | undefined {
  if (geometry.kind === "point") return { size: 1, center: ORIGIN, skin: 0 };
  if (geometry.kind === "curve") return { ...massOfPath(geometry.path), skin: 0 };
  if (geometry.kind === "sphere") {
    const skin = 4 * Math.PI * geometry.radius ** 2;
    return { size: (skin * geometry.radius) / 3, center: ORIGIN, skin };
  }
  const base = geometry.operands[0]?.geometry;
  if (
    geometry.kind === "extrusion" &&
    base.kind === "region" &&
    isZero(Math.hypot(geometry.direction[0], geometry.direction[1]))
  ) {
    const [{ size, center }, height] = [known(base) as Known, geometry.direction[2]];
    return {
      size: size * height,
      center: plus(center, times(geometry.direction, 0.5)),
      skin: 2 * size + height * lengthOf(base.loops.flat()),
    };
  }
  const faces = knownFaces(geometry);
  const mass = faces && massOf(faces);
  return mass && (geometry.dimension === 3 ? { ...mass.volume, skin: mass.area.size } : { ...mass.area, skin: 0 });
}

/** Volume, area, length or number of points, by the geometry's dimension. */
export const sizeOf = (geometry: Geometry): number => (known(geometry) ?? kernelOfRun().amount(geometry)).size;

export const skinOf = (geometry: Geometry): number =>
  known(geometry)?.skin ?? kernelOfRun().amount(geometry).boundaryArea;

export const centerOfMass = (geometry: Geometry): Vec => known(geometry)?.center ?? kernelOfRun().centroid(geometry);

/** Only cutting and shrinking can leave nothing. */
export function isNothing(geometry: Geometry): boolean {
  if (geometry.kind === "union" && geometry.operands.some((operand) => knownFaces(operand.geometry))) return false;
  return geometry.operands.length > 0 && !knownFaces(geometry) && kernelOfRun().amount(geometry).size === 0;
}
