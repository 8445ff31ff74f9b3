// The sun and the sky. Each light sees the model as a depth map, and so knows what it shines on.
import { type Box, centerOf, diagonal, minus, plus, times, unit, type Vec, Z } from "@stele/core";
import type { Body } from "./bodies.ts";
import { axesLooking, type Eye } from "./eye.ts";
import { Raster } from "./raster.ts";

/** Some lights. Their numbers lie in one array, as each is asked for every sample of every pixel. */
class Lights {
  /** What they give an open floor. */
  readonly open: number;
  readonly #maps: Float32Array[];
  /** For each light, nine numbers: its x and y axes in pixels, and the way towards it. */
  readonly #axes: Float64Array;
  readonly #center: Vec;
  readonly #width: number;
  /** Points are lifted off their face, or the steps of a map would shade the face itself. */
  readonly #lift: number;

  constructor(directions: readonly Vec[], casters: readonly Body[], box: Box, width: number) {
    const zoom = width / (1.01 * diagonal(box) || 1);
    const eyes = directions.map((direction) => ({ axes: axesLooking(centerOf(box), times(direction, -1)), zoom }));
    this.#maps = eyes.map((eye) => {
      const map = new Raster(eye, [width, width]);
      for (const body of casters) map.draw(body, 0);
      return map.nearness;
    });
    this.#axes = Float64Array.from(
      eyes.flatMap(({ axes }, i) => [...times(axes.x, zoom), ...times(axes.y, zoom), ...directions[i]]),
    );
    [this.#center, this.#width, this.#lift] = [centerOf(box), width, 1.8 / zoom];
    this.open = directions.reduce((sum, direction) => sum + direction[2], 0);
  }

  /** What they give a point of a face. `noise`, from 0 to 1, softens the steps of the shadows. */
  at(p: Vec, normal: Vec, shading: Vec, noise: number): number {
    const axes = this.#axes;
    const width = this.#width;
    const a = p[0] + normal[0] * this.#lift - this.#center[0];
    const b = p[1] + normal[1] * this.#lift - this.#center[1];
    const c = p[2] + normal[2] * this.#lift - this.#center[2];
    const left = width / 2 + noise - 0.5;
    const top = width / 2 + fractionOf(noise * 61) - 0.5;
    let sum = 0;
    for (let light = 0, k = 0; k < axes.length; light++, k += 9) {
      const cosine = shading[0] * axes[k + 6] + shading[1] * axes[k + 7] + shading[2] * axes[k + 8];
      if (cosine <= 0) continue;
      const column = a * axes[k] + b * axes[k + 1] + c * axes[k + 2] + left;
      const row = a * axes[k + 3] + b * axes[k + 4] + c * axes[k + 5] + top;
      const isOnMap = column >= 0 && row >= 0 && column < width && row < width;
      const nearest = isOnMap ? this.#maps[light][(row | 0) * width + (column | 0)] : -Infinity;
      if (nearest < a * axes[k + 6] + b * axes[k + 7] + c * axes[k + 8]) sum += cosine;
    }
    return sum;
  }
}

export const fractionOf = (value: number): number => value - Math.floor(value);

/** The shares of the light on an open floor that come from the sun, from the sky, and back off the floor. */
const [SUN, SKY, BOUNCE] = [0.42, 0.4, 0.18];
/** A pixel has this many samples, and each asks its own share of the sky's lights. */
export const SAMPLES = 4;
/** The sky gets fewer lights where all of them together would draw more triangles than this. */
const MOST_TRIANGLES = 3e7;

export class Daylight {
  readonly #sun: Lights;
  readonly #sky: readonly Lights[];

  constructor(bodies: readonly Body[], box: Box, { axes }: Eye) {
    const casters = bodies.filter(({ dimension, isGlass }) => dimension > 1 && !isGlass);
    const triangles = casters.reduce((sum, { mesh }) => sum + mesh.cells.length / 3, 0);
    const each = Math.max(2, Math.min(12, Math.floor(MOST_TRIANGLES / SAMPLES / triangles)));
    // Over the viewer's left shoulder, so that two sides of a block differ and its shadow is seen.
    const behind = unit([axes.x[1], -axes.x[0], 0]);
    const sun = unit(plus(minus(times(behind, 0.55), times(axes.x, 0.8)), times(Z, 1.1)));
    this.#sun = new Lights([sun], casters, box, 3000);
    this.#sky = Array.from({ length: SAMPLES }, (_, share) => {
      const directions = Array.from({ length: each }, (_, i) => inTheSky(share, i, each));
      return new Lights(directions, casters, box, 512);
    });
  }

  /** The light on a point of a face, where an open floor gets 1. */
  at(p: Vec, normal: Vec, shading: Vec, sample: number, noise: number): number {
    const sun = this.#sun.at(p, normal, shading, noise) / this.#sun.open;
    const sky = this.#sky[sample].at(p, normal, shading, noise) / this.#sky[sample].open;
    return SUN * sun + SKY * sky + BOUNCE * (1.35 - 0.35 * shading[2]);
  }
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Spread evenly over the sky, both within each share and between them. */
function inTheSky(share: number, i: number, each: number): Vec {
  const height = 0.12 + (0.88 * (i + (share + 0.5) / SAMPLES)) / each;
  const [radius, angle] = [Math.sqrt(1 - height ** 2), (share * each + i) * GOLDEN_ANGLE];
  return [radius * Math.cos(angle), radius * Math.sin(angle), height];
}
