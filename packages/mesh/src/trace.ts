import {
  BoxIndex,
  boxAround,
  cross,
  distance,
  dot,
  grown,
  leastBy,
  lerp,
  lineSegment,
  type Mesh,
  minus,
  nearestFraction,
  plus,
  times,
  unit,
  type Vec,
} from "@stele/core";
import { vertexOf } from "./measure.ts";

/** A chord or a triangle. */
type Cell = readonly Vec[];

const MOST_HALVINGS = 400;

/** Chords or facets that stand for a curve or a surface to within `error`, for asking what lies on it. */
export class Trace {
  readonly error: number;
  readonly #cells: readonly Cell[];
  readonly #index: BoxIndex;

  constructor(mesh: Mesh, dimension: number, error: number) {
    const corners = dimension + 1;
    this.#cells = Array.from({ length: mesh.cells.length / corners }, (_, i) =>
      Array.from(mesh.cells.subarray(i * corners, (i + 1) * corners), (vertex) => vertexOf(mesh, vertex)),
    );
    this.#index = new BoxIndex(this.#cells.map(boxAround));
    this.error = error;
  }

  isWithin(radius: number, p: Vec): boolean {
    return this.#index.meeting(grown({ min: p, max: p }, radius)).some((i) => gapTo(this.#cells[i], p) <= radius);
  }

  /** Points all over it, and closer together wherever something happens within a radius. */
  probes(isEventful: (p: Vec, radius: number) => boolean): Vec[] {
    const pending = [...this.#cells];
    const found: Vec[] = [];
    for (const cell of pending) {
      const center = times(cell.reduce(plus), 1 / cell.length);
      const hasRoom = pending.length < this.#cells.length + 2 * MOST_HALVINGS;
      if (hasRoom && isEventful(center, Math.max(...cell.map((corner) => distance(corner, center)))))
        pending.push(...halves(cell));
      else found.push(center);
    }
    return found;
  }
}

/** Cut across its longest side. */
function halves(cell: Cell): Cell[] {
  const next = (i: number) => (i + 1) % cell.length;
  const from = leastBy([...cell.keys()], (i) => -distance(cell[i], cell[next(i)]));
  const middle = lerp(cell[from], cell[next(from)], 0.5);
  return [cell.with(from, middle), cell.with(next(from), middle)];
}

function gapTo(cell: Cell, p: Vec): number {
  const sides = cell.map((from, i) => lineSegment(from, cell[(i + 1) % cell.length]));
  const normal = cell[2] && unit(cross(minus(cell[1], cell[0]), minus(cell[2], cell[0])));
  if (normal && sides.every(({ from, to }) => dot(cross(minus(to, from), minus(p, from)), normal) >= 0))
    return Math.abs(dot(minus(p, cell[0]), normal));
  return Math.min(...sides.map((side) => distance(p, lerp(side.from, side.to, nearestFraction(side, p)))));
}
