import type { Mesh, Vec } from "@stele/core";

/** Collects cells whose corners are given by position, and gives equal positions one vertex. */
export class MeshBuilder {
  readonly #positions: number[] = [];
  readonly #cells: number[] = [];
  readonly #known = new Map<string, number>();

  vertex(position: Vec): number {
    // The odd offset keeps round coordinates, the common ones, away from where rounding flips.
    const key = position.map((coordinate) => Math.floor(coordinate * 1e9 + 0.3183)).join();
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    const index = this.#positions.push(...position) / 3 - 1;
    this.#known.set(key, index);
    return index;
  }

  /** From here on no vertex is joined to an earlier one, so that solids which only touch stay two. */
  separate(): void {
    this.#known.clear();
  }

  /** A cell that repeats a vertex has no size, and is left out. */
  cell(...vertices: number[]): void {
    if (new Set(vertices).size === vertices.length) this.#cells.push(...vertices);
  }

  /** The chords from each point to the next. */
  polyline(points: readonly Vec[]): void {
    for (let i = 1; i < points.length; i++) this.cell(this.vertex(points[i - 1]), this.vertex(points[i]));
  }

  get mesh(): Mesh {
    return { positions: Float64Array.from(this.#positions), cells: Uint32Array.from(this.#cells) };
  }
}

/** How many edges of a triangle mesh lack a partner that runs the other way. A closed mesh has none. */
export function openEdges({ positions, cells }: Mesh): number {
  const count = positions.length / 3;
  const balance = new Map<number, number>();
  for (let at = 0; at < cells.length; at++) {
    const [from, to] = [cells[at], cells[at % 3 === 2 ? at - 2 : at + 1]];
    const edge = Math.min(from, to) * count + Math.max(from, to);
    balance.set(edge, (balance.get(edge) ?? 0) + (from < to ? 1 : -1));
  }
  return [...balance.values()].filter(Boolean).length;
}
