// The sun and the sky. Each light sees the model as a depth map, and so knows what it shines on.
import { type Box, centerOf, diagonal, dot, minus, plus, times, unit, type Vec, Z } from "@stele/core";
import type { Body } from "./bodies.ts";
import { axesLooking, type Eye } from "./eye.ts";
import { Raster } from "./raster.ts";

class Light {
  /** Towards it. */
  readonly direction: Vec;
  readonly #map: Raster;

  constructor(direction: Vec, casters: readonly Body[], box: Box, pixels: number) {
    this.direction = direction;
    const eye = { axes: axesLooking(centerOf(box), times(direction, -1)), zoom: pixels / (1.01 * diagonal(box) || 1) };
    this.#map = new Raster(eye, [pixels, pixels]);
    for (const body of casters) this.#map.draw(body, 0);
  }

  /** Whether it reaches a point of a face. The map is looked up beside the point by `dx` and `dy` of its pixels. */
  reaches(p: Vec, normal: Vec, dx: number, dy: number): boolean {
    const { eye, width, nearness } = this.#map;
    const { origin, x, y, z } = eye.axes;
    // The point is lifted, or the steps of the map would shade the face itself.
    const lift = 1.8 / eye.zoom;
    const a = p[0] + normal[0] * lift - origin[0];
    const b = p[1] + normal[1] * lift - origin[1];
    const c = p[2] + normal[2] * lift - origin[2];
    const column = Math.floor((a * x[0] + b * x[1] + c * x[2]) * eye.zoom + width / 2 + dx);
    const row = Math.floor((a * y[0] + b * y[1] + c * y[2]) * eye.zoom + width / 2 + dy);
    if (column < 0 || row < 0 || column >= width || row >= width) return true;
    return nearness[row * width + column] < -(a * z[0] + b * z[1] + c * z[2]);
  }
}

/** The shares of the light on an open floor that come from the sun, from the sky, and back off the floor. */
const [SUN, SKY, BOUNCE] = [0.42, 0.4, 0.18];
/** A pixel has this many samples, and each asks its own share of the sky's lights. */
export const SAMPLES = 4;
/** The sky gets fewer lights where all of them together would draw more triangles than this. */
const MOST_TRIANGLES = 3e7;

export class Daylight {
  readonly #sun: Light;
  readonly #sky: readonly Light[][];
  /** What each share of the sky gives an open floor. */
  readonly #open: readonly number[];

  constructor(bodies: readonly Body[], box: Box, { axes }: Eye) {
    const casters = bodies.filter(({ dimension, isGlass }) => dimension > 1 && !isGlass);
    const triangles = casters.reduce((sum, { mesh }) => sum + mesh.cells.length / 3, 0);
    const each = Math.max(2, Math.min(16, Math.floor(MOST_TRIANGLES / SAMPLES / triangles)));
    // Over the viewer's left shoulder, so that two sides of a block differ and its shadow is seen.
    const behind = unit([axes.x[1], -axes.x[0], 0]);
    this.#sun = new Light(
      unit(plus(minus(times(behind, 0.55), times(axes.x, 0.8)), times(Z, 1.1))),
      casters,
      box,
      3000,
    );
    this.#sky = Array.from({ length: SAMPLES }, (_, share) =>
      Array.from({ length: each }, (_, i) => new Light(inTheSky(share * each + i, share, i, each), casters, box, 640)),
    );
    this.#open = this.#sky.map((lights) => lights.reduce((sum, { direction }) => sum + direction[2], 0));
  }

  /** The light on a point of a face, where an open floor gets 1. `noise`, from 0 to 1, softens the shadows' steps. */
  at(p: Vec, normal: Vec, shading: Vec, sample: number, noise: number): number {
    const dx = noise - 0.5;
    const dy = ((noise * 61) % 1) - 0.5;
    let sky = 0;
    for (const light of this.#sky[sample]) {
      const cosine = dot(light.direction, shading);
      if (cosine > 0 && light.reaches(p, normal, dx, dy)) sky += cosine;
    }
    const cosine = dot(this.#sun.direction, shading);
    const sun = cosine > 0 && this.#sun.reaches(p, normal, dx, dy) ? cosine / this.#sun.direction[2] : 0;
    return SUN * sun + (SKY * sky) / this.#open[sample] + BOUNCE * (1.35 - 0.35 * shading[2]);
  }
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Spread evenly over the sky, both within each share and between them. */
function inTheSky(number: number, share: number, i: number, each: number): Vec {
  const height = 0.12 + (0.88 * (i + (share + 0.5) / SAMPLES)) / each;
  const [radius, angle] = [Math.sqrt(1 - height ** 2), number * GOLDEN_ANGLE];
  return [radius * Math.cos(angle), radius * Math.sin(angle), height];
}
