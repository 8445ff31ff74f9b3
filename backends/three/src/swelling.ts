// Curved faces that ought to cancel leave slivers, as their facets cross. The exact kernel does such booleans best;
// where it refuses, each operand's facets are moved just clear of the true surface.
import {
  cross,
  diagonal,
  dot,
  grown,
  lerp,
  type Mesh,
  meet,
  minus,
  norm,
  ORIGIN,
  plus,
  TOLERANCE,
  times,
  unit,
  type Vec,
} from "@stele/core";
import { vertexOf } from "@stele/mesh";
import { boxOfSupport, heightAbove, outwardAt, type Support } from "./supports.ts";

interface Facet {
  readonly vertices: readonly number[];
  readonly normal: Vec;
  /** Those of some of its points above the surface. */
  readonly heights: readonly number[];
}

/** The facets that stand for a surface, when a full turn has `segments`. */
function facetsOn(mesh: Mesh, support: Support, segments: number): Facet[] {
  const step = (2 * Math.PI) / segments;
  const most = diagonal(boxOfSupport(support)) * (1 - Math.cos(step / 2));
  const box = grown(boxOfSupport(support), most);
  return Array.from({ length: mesh.cells.length / 3 }, (_, i) => [...mesh.cells.subarray(3 * i, 3 * i + 3)]).flatMap(
    (vertices) => {
      const [a, b, c] = vertices.map((vertex) => vertexOf(mesh, vertex));
      const [center, front] = [times(plus(a, plus(b, c)), 1 / 3), cross(minus(b, a), minus(c, a))];
      if (!meet(box, { min: center, max: center }) || !norm(front)) return [];
      if (!(dot(unit(front), outwardAt(support, center)) > Math.cos(step))) return [];
      const samples = [center, lerp(a, b, 0.5), lerp(b, c, 0.5), lerp(c, a, 0.5)];
      const heights = samples.map((p) => heightAbove(support, p));
      return heights.every((height) => Math.abs(height) <= most) ? { vertices, normal: unit(front), heights } : [];
    },
  );
}

/** Moves the vertices on each of the surfaces outwards (1) or inwards (-1). */
export function swell(mesh: Mesh, supports: readonly Support[], sense: 1 | -1, segments: number): void {
  const moves = new Map<number, { normal: Vec; distance: number }>();
  for (const support of supports) {
    const facets = facetsOn(mesh, support, segments);
    const behind = facets.flatMap(({ heights }) => heights.map((height) => -sense * height));
    const distance = 1.5 * behind.reduce((a, b) => Math.max(a, b), 10 * TOLERANCE);
    for (const { vertices, normal } of facets) {
      for (const vertex of vertices) {
        const move = moves.get(vertex) ?? { normal: ORIGIN, distance };
        moves.set(vertex, { normal: plus(move.normal, normal), distance: Math.max(move.distance, distance) });
      }
    }
  }
  for (const [vertex, { normal, distance }] of moves) {
    const shift = times(normal, (sense * distance) / (norm(normal) || 1));
    mesh.positions.set(plus(vertexOf(mesh, vertex), shift), 3 * vertex);
  }
}
