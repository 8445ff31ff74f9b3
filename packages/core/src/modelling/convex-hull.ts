// Quickhull, on exact tests of which side a point is on, since models are full of points that share a plane.
import { orient2d, orient3d } from "robust-predicates";
import { furthest } from "../paths/plane.ts";
import { across, cross, distance, dot, minus, norm, TOLERANCE, unit, type Vec } from "../space/vec.ts";

/** The corners round points in the XY plane, counter-clockwise. */
export function flatHull(points: readonly Vec[]): Vec[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: readonly Vec[]) => {
    const kept: Vec[] = [];
    const bulges = (a: Vec, b: Vec, c: Vec) => -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]) > 0;
    for (const p of run) {
      while (kept.length > 1 && !bulges(kept[kept.length - 2], kept[kept.length - 1], p)) kept.pop();
      kept.push(p);
    }
    return kept.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

interface Facet {
  readonly corners: readonly number[];
  /** The points beyond it that no other facet has claimed. */
  readonly beyond: number[];
}

/** The faces round distinct points that do not share a plane, each as its corners in order. */
export function solidHull(points: readonly Vec[]): Vec[][] {
  const hull = new Hull(points);
  hull.grow();
  const rings = hull.faces();
  const uses = new Map<number, number>();
  for (const corner of rings.flat()) uses.set(corner, (uses.get(corner) ?? 0) + 1);
  // A point that only two faces have lies in the middle of their edge.
  return rings
    .map((ring) => ring.filter((corner) => (uses.get(corner) ?? 0) > 2).map((corner) => points[corner]))
    .filter((ring) => ring.length > 2);
}

const sidesOf = ({ corners }: Facet): [number, number][] => corners.map((from, i) => [from, corners[(i + 1) % 3]]);

class Hull {
  readonly #points: readonly Vec[];
  /** The facet to the left of each side. */
  readonly #leftOf = new Map<number, Facet>();
  readonly #facets = new Set<Facet>();

  constructor(points: readonly Vec[]) {
    this.#points = points;
    const a = furthest(points, (p) => distance(p, points[0]));
    const b = furthest(points, (p) => distance(p, a));
    const c = furthest(points, (p) => norm(across(minus(p, a), unit(minus(b, a)))));
    const d = furthest(points, (p) => Math.abs(orient3d(...a, ...b, ...c, ...p)));
    const [i, j, k, l] = (orient3d(...a, ...b, ...c, ...d) > 0 ? [a, b, c, d] : [a, c, b, d]).map((p) =>
      points.indexOf(p),
    );
    this.#add(
      [
        [i, j, k],
        [j, i, l],
        [k, j, l],
        [i, k, l],
      ],
      [...points.keys()],
    );
  }

  grow(): void {
    for (const facet of this.#facets) {
      if (!facet.beyond.length) continue;
      const apex = facet.beyond.reduce((best, i) => (this.#height(facet, i) > this.#height(facet, best) ? i : best));
      const seen = this.#spread(facet, (other) => this.#height(other, apex) > 0);
      const horizon = this.#rim(seen);
      for (const gone of seen) this.#facets.delete(gone);
      this.#add(
        horizon.map(([from, to]) => [from, to, apex]),
        [...seen].flatMap(({ beyond }) => beyond),
      );
    }
  }

  /** Facets that share a plane, within the tolerance, are one face. The largest go first and take in the slivers. */
  faces(): number[][] {
    const frontOf = ({ corners }: Facet) => {
      const [a, b, c] = corners.map((i) => this.#points[i]);
      return cross(minus(b, a), minus(c, a));
    };
    const left = new Set([...this.#facets].sort((a, b) => norm(frontOf(b)) - norm(frontOf(a))));
    const rings: number[][] = [];
    for (const seed of left) {
      const [normal, base] = [unit(frontOf(seed)), this.#points[seed.corners[0]]];
      const isLevel = (i: number) => Math.abs(dot(minus(this.#points[i], base), normal)) < TOLERANCE / 10;
      const face = this.#spread(seed, (other) => left.has(other) && other.corners.every(isLevel));
      for (const facet of face) left.delete(facet);
      const next = new Map(this.#rim(face));
      const ring = [...next.keys()].slice(0, 1);
      while (ring.length < next.size) ring.push(next.get(ring[ring.length - 1]) as number);
      rings.push(ring);
    }
    return rings;
  }

  #height({ corners: [a, b, c] }: Facet, i: number): number {
    return -orient3d(...this.#points[a], ...this.#points[b], ...this.#points[c], ...this.#points[i]);
  }

  #across(from: number, to: number): Facet {
    return this.#leftOf.get(to * this.#points.length + from) as Facet;
  }

  #spread(first: Facet, takes: (facet: Facet) => boolean): Set<Facet> {
    const found = new Set([first]);
    for (const facet of found) {
      for (const other of sidesOf(facet).map((side) => this.#across(...side)))
        if (!found.has(other) && takes(other)) found.add(other);
    }
    return found;
  }

  #rim(facets: ReadonlySet<Facet>): [number, number][] {
    return [...facets].flatMap(sidesOf).filter((side) => !facets.has(this.#across(...side)));
  }

  #add(triangles: readonly number[][], unclaimed: readonly number[]): void {
    const facets = triangles.map((corners): Facet => ({ corners, beyond: [] }));
    for (const facet of facets) {
      this.#facets.add(facet);
      for (const [from, to] of sidesOf(facet)) this.#leftOf.set(from * this.#points.length + to, facet);
    }
    for (const i of unclaimed) facets.find((facet) => this.#height(facet, i) > 0)?.beyond.push(i);
  }
}
