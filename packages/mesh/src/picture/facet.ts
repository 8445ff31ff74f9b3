import { cross, dot, type Mesh, minus, norm, ORIGIN, plus, times, unit, type Vec } from "@stele/core";
import { vertexOf } from "../measure.ts";

/** Facets that meet at less than 30° are shaded as one curved face. */
const SMOOTH = Math.cos(Math.PI / 6);

/** One triangle's plane, and how its shading normal changes over it. */
export class Facet {
  readonly normal: Vec;
  readonly #corners: readonly Vec[];
  readonly #normals: readonly Vec[];
  readonly #isFlat: boolean;

  constructor(mesh: Mesh, triangle: number) {
    const { fronts, areas, around } = layoutOf(mesh);
    const vertices = [...mesh.cells.subarray(3 * triangle, 3 * triangle + 3)];
    this.normal = fronts[triangle];
    this.#corners = vertices.map((vertex) => vertexOf(mesh, vertex));
    this.#normals = vertices.map((vertex) => {
      const smooth = around[vertex].filter((other) => dot(fronts[other], this.normal) > SMOOTH);
      const sum = smooth.reduce((all, other) => plus(all, times(fronts[other], areas[other])), ORIGIN);
      return norm(sum) ? unit(sum) : this.normal;
    });
    this.#isFlat = this.#normals.every((normal) => dot(normal, this.normal) > 1 - 1e-6);
  }

  /** At a point of the triangle; not of unit length. */
  normalAt(p: Vec): Vec {
    if (this.#isFlat) return this.normal;
    const [a, b, c] = this.#corners.map((corner) => minus(corner, p));
    const shares = [cross(b, c), cross(c, a), cross(a, b)].map((area) => Math.max(1e-30, dot(area, this.normal)));
    return this.#normals.reduce((sum, normal, i) => plus(sum, times(normal, shares[i])), ORIGIN);
  }
}

function frontOf(mesh: Mesh, triangle: number): Vec {
  const [a, b, c] = [0, 1, 2].map((corner) => vertexOf(mesh, mesh.cells[3 * triangle + corner]));
  return cross(minus(b, a), minus(c, a));
}

interface Layout {
  /** Each triangle's unit normal and size. */
  readonly fronts: readonly Vec[];
  readonly areas: readonly number[];
  /** The triangles at each vertex. */
  readonly around: readonly number[][];
}

const layouts = new WeakMap<Mesh, Layout>();

function layoutOf(mesh: Mesh): Layout {
  let layout = layouts.get(mesh);
  if (!layout) {
    const fronts = Array.from({ length: mesh.cells.length / 3 }, (_, triangle) => frontOf(mesh, triangle));
    const around = Array.from({ length: mesh.positions.length / 3 }, (): number[] => []);
    for (const [at, vertex] of mesh.cells.entries()) around[vertex].push(Math.floor(at / 3));
    layout = { fronts: fronts.map((front) => times(front, 1 / (norm(front) || 1))), areas: fronts.map(norm), around };
    layouts.set(mesh, layout);
  }
  return layout;
}
