import { type Patch, spotWith } from "../freeform/patch.ts";
import { type Basis, gridOf, sharesAt } from "../freeform/piecewise.ts";
import { placeOf } from "../freeform/spline.ts";
import { lengthTo } from "../paths/along.ts";
import { type Path, startOf } from "../paths/path.ts";
import { gridOn, pointOn, type Segment, slopeOn } from "../paths/segment.ts";
import { gaussPoints } from "../quadrature.ts";
import { cross, dot, minus, norm, ORIGIN, plus, times, type Vec } from "../space/vec.ts";
import { type Face, type Flat, normalOf } from "./face.ts";

/** A volume, area, length or count, and its centre. */
export interface Mass {
  readonly size: number;
  readonly center: Vec;
}

/** Sums masses, which may be negative, about a `base` near them. */
export class Balance {
  readonly #base: Vec;
  #size = 0;
  #moment = ORIGIN;

  constructor(base: Vec) {
    this.#base = base;
  }

  add(size: number, center: Vec): void {
    this.#size += size;
    this.#moment = plus(this.#moment, times(minus(center, this.#base), size));
  }

  get mass(): Mass {
    return { size: this.#size, center: plus(this.#base, times(this.#moment, this.#size && 1 / this.#size)) };
  }
}

export const pointOf = (face: Face): Vec => (face.kind === "flat" ? startOf(face.loops[0]) : placeOf(face.poles[0][0]));

/** The faces' area, and if they are closed the volume behind them: that of a cone from one point to each bit of skin. */
export function massOf(faces: readonly Face[], pieces = 8): { area: Mass; volume: Mass } {
  const base = pointOf(faces[0]);
  const [area, volume] = [new Balance(base), new Balance(base)];
  const add: Adder = (center, size, normal) => {
    area.add(size, center);
    volume.add((size * dot(minus(center, base), normal)) / 3, plus(base, times(minus(center, base), 3 / 4)));
  };
  for (const face of faces) {
    if (face.kind === "flat") addFlat(face, add);
    else addPatch(face, pieces, add);
  }
  return { area: area.mass, volume: volume.mass };
}

type Adder = (center: Vec, size: number, normal: Vec) => void;

/** A fan of thin triangles from one corner. */
function addFlat(face: Flat, add: Adder): void {
  const [apex, normal] = [pointOf(face), normalOf(face)];
  for (const segment of face.loops.flat()) {
    for (const [t, weight] of segment.kind === "line" ? [[0.5, 1]] : gaussPoints(gridOn(segment))) {
      const out = minus(pointOn(segment, t), apex);
      add(plus(apex, times(out, 2 / 3)), (weight * dot(cross(out, slopeOn(segment, t)), normal)) / 2, normal);
    }
  }
}

function addPatch(patch: Patch, pieces: number, add: Adder): void {
  const samples = (basis: Basis) =>
    gaussPoints(gridOf(basis, 1, pieces * Math.min(basis.degree, 2))).map(([t, weight]) => ({
      shares: sharesAt(basis, t),
      weight,
    }));
  const vs = samples(patch.v);
  for (const u of samples(patch.u)) {
    for (const v of vs) {
      const { point, du, dv } = spotWith(patch, u.shares, v.shares);
      const front = cross(du, dv);
      const size = norm(front);
      if (size) add(point, u.weight * v.weight * size, times(front, patch.sense / size));
    }
  }
}

export function massOfPath(path: Path): Mass {
  const balance = new Balance(startOf(path));
  for (const segment of path) {
    const { center } = massOfSegment(segment);
    balance.add(lengthTo(segment), center);
  }
  return balance.mass;
}

function massOfSegment(segment: Segment): Mass {
  const balance = new Balance(pointOn(segment, 0));
  for (const [t, weight] of gaussPoints(gridOn(segment)))
    balance.add(weight * norm(slopeOn(segment, t)), pointOn(segment, t));
  return balance.mass;
}
