import { BoxIndex, boxAround, cross, dot, minus, plus, times, unit, type Vec } from "@stele/core";

export type Triangle = readonly [Vec, Vec, Vec];

/** Facets that stand for a shape to within `error`, for asking what it hides from above. */
export class Cover {
  readonly #triangles: readonly Triangle[];
  readonly #index: BoxIndex;
  readonly #error: number;

  constructor(triangles: readonly Triangle[], error: number) {
    this.#triangles = triangles;
    this.#index = new BoxIndex(triangles.map(boxAround));
    this.#error = error;
  }

  /** Whether a line that passes through `p` with this heading is hidden there. */
  hides(p: Vec, heading: Vec): boolean {
    if (!this.#isOver(plus(p, [0, 0, 3 * this.#error]))) return false;
    // The facets may bury a line that lies on the shape. One that is truly hidden is, or soon comes, well under them.
    const step = times(unit(heading), 6 * this.#error);
    return [p, plus(p, step), minus(p, step)].some((near) => this.#isWellUnder(near, heading));
  }

  /** Covered ahead, behind and to both sides. */
  #isWellUnder(p: Vec, heading: Vec): boolean {
    const angle = Math.atan2(heading[1], heading[0]);
    return [1, 3, 0, 2].every((quarter) => {
      const way = angle + (quarter * Math.PI) / 2;
      return this.#isOver(plus(p, times([Math.cos(way), Math.sin(way), 3], this.#error)));
    });
  }

  #isOver(p: Vec): boolean {
    return this.#index.meeting({ min: p, max: [p[0], p[1], Infinity] }).some((i) => isOver(this.#triangles[i], p));
  }
}

function isOver(triangle: Triangle, p: Vec): boolean {
  const [a, b, c] = triangle;
  const normal = cross(minus(b, a), minus(c, a));
  const facing = Math.sign(normal[2]);
  // A point under the side that two triangles share must be under one of them, whatever the rounding.
  const slack = -1e-9 * Math.abs(normal[2]);
  return (
    dot(minus(a, p), normal) * facing > 0 &&
    triangle.every((corner, i) => cross(minus(triangle[(i + 1) % 3], corner), minus(p, corner))[2] * facing >= slack)
  );
}
