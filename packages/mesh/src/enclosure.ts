import {
  type Affine,
  type Box,
  BoxIndex,
  boxAround,
  clip,
  cross,
  dot,
  encloseAll,
  grown,
  invertRigid,
  type Mesh,
  mapBox,
  mapPoint,
  minus,
  norm,
  plus,
  times,
  unit,
  type Vec,
  X,
  Y,
  Z,
} from "@stele/core";
import { vertexOf } from "./measure.ts";

type Triangle = readonly [Vec, Vec, Vec];

const normalOf = ([a, b, c]: Triangle): Vec => cross(minus(b, a), minus(c, a));

/** The fraction of a multiple of an irrational: spread evenly, and the same in every run. */
const spread = (i: number, step: number): number => ((i + 1) * step) % 1;

/** A closed mesh that stands for a solid to within `error`, for asking what is inside that solid. */
export class Enclosure {
  readonly box: Box;
  readonly error: number;
  readonly #triangles: readonly Triangle[];
  readonly #index: BoxIndex;

  constructor(mesh: Mesh, error: number) {
    const corner = (at: number) => vertexOf(mesh, mesh.cells[at]);
    const all = Array.from(
      { length: mesh.cells.length / 3 },
      (_, i): Triangle => [corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)],
    );
    this.#triangles = all.filter((triangle) => norm(normalOf(triangle)) > 0);
    const boxes = this.#triangles.map(boxAround);
    this.#index = new BoxIndex(boxes);
    this.box = grown(encloseAll(boxes), error);
    this.error = error;
  }

  /** Undefined where the point, which may itself be out by `doubt`, is too near the skin for the facets to tell. */
  contains(p: Vec, doubt = 0): boolean | undefined {
    const margin = this.error + doubt;
    const near = this.#meeting(grown({ min: p, max: p }, margin));
    if (near.some((triangle) => Math.abs(dot(minus(p, triangle[0]), unit(normalOf(triangle)))) <= margin))
      return undefined;
    const above = this.#meeting({ min: p, max: [p[0], p[1], Infinity] });
    return above.reduce((winding, triangle) => winding + passing(p, triangle), 0) > 0;
  }

  /** Pairs of points, one on each side of the skin and clear of it, spread by area. */
  probes(pairs: number): Vec[] {
    return scattered(this.#triangles, pairs).flatMap(({ point, normal }, i) => {
      const away = times(normal, this.error * (3 + 6 * spread(i, Math.sqrt(5))));
      return [plus(point, away), minus(point, away)];
    });
  }

  /** Points spread over as much of the skin as lies in a box. Both the box and the points are in `frame`. */
  skinWithin(box: Box, frame: Affine, count: number): Vec[] {
    const inward = invertRigid(frame);
    const sides = [X, Y, Z].flatMap((axis) => [
      { point: box.max, normal: axis },
      { point: box.min, normal: times(axis, -1) },
    ]);
    const triangles = this.#meeting(mapBox(frame, box)).flatMap((triangle) => {
      const [first, ...rest] = sides.reduce(
        (polygon, side) => clip(polygon, side),
        triangle.map((p) => mapPoint(inward, p)),
      );
      return rest.slice(1).map((corner, i): Triangle => [first, rest[i], corner]);
    });
    return scattered(triangles, count).map(({ point }) => point);
  }

  #meeting(box: Box): Triangle[] {
    return this.#index.meeting(box).map((i) => this.#triangles[i]);
  }
}

/** 1 if a ray straight up from the point leaves the solid through this triangle, -1 if it enters, else 0. */
function passing(p: Vec, triangle: Triangle): number {
  const normal = normalOf(triangle);
  const facing = Math.sign(normal[2]);
  const isUnder = triangle.every(
    (corner, i) => cross(minus(triangle[(i + 1) % 3], corner), minus(p, corner))[2] * facing > 0,
  );
  return isUnder && dot(minus(triangle[0], p), normal) * facing > 0 ? facing : 0;
}

function scattered(triangles: readonly Triangle[], count: number): { point: Vec; normal: Vec }[] {
  let total = 0;
  const reached = triangles.map((triangle) => (total += norm(normalOf(triangle))));
  let at = 0;
  return Array.from({ length: total ? count : 0 }, (_, i) => {
    while (reached[at] < ((i + 0.5) / count) * total) at++;
    const [a, b, c] = triangles[at];
    const [along, across] = [Math.sqrt(spread(i, Math.SQRT2)), spread(i, Math.sqrt(3))];
    const point = plus(a, plus(times(minus(b, a), along * (1 - across)), times(minus(c, a), along * across)));
    return { point, normal: unit(normalOf(triangles[at])) };
  });
}
