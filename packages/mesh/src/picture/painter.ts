import { dot, lerp, mapVector, minus, plus, pullBack, type Size, times, unit, type Vec, Z } from "@stele/core";
import { type Body, GAMMA, lightOf } from "./bodies.ts";
import { type Daylight, fractionOf, SAMPLES } from "./daylight.ts";
import type { Eye } from "./eye.ts";
import { Facet } from "./facet.ts";
import { Raster } from "./raster.ts";

/** Samples along each side of a pixel. */
export const FINENESS = 2;

const PAPER = lightOf("#f7f6f3");
const OPACITY_OF_GLASS = 0.35;
/** What is left of the light along an edge. */
const EDGE = 0.6;

const BYTES = Uint8Array.from({ length: 2 ** 14 + 1 }, (_, i) => Math.round(255 * (i / 2 ** 14) ** (1 / GAMMA)));
const byteOf = (sum: number): number => BYTES[Math.round(Math.min(1, sum / SAMPLES) * 2 ** 14)];

/** Colours each pixel by what is seen there. The floor is level with the lowest point, and shows only by its shadows. */
export class Painter {
  readonly #bodies: readonly Body[];
  readonly #light: Daylight;
  readonly #floor: number;
  readonly #solid: Raster;
  readonly #glass: Raster | undefined;
  readonly #facets = new Map<Body["mesh"], Facet[]>();

  /** The eye's zoom is in samples. */
  constructor(bodies: readonly Body[], eye: Eye, light: Daylight, floor: number, [width, height]: Size) {
    [this.#bodies, this.#light, this.#floor] = [bodies, light, floor];
    const size: Size = [FINENESS * width, FINENESS * height];
    this.#solid = new Raster(eye, size);
    this.#glass = bodies.some(({ isGlass }) => isGlass) ? new Raster(eye, size) : undefined;
    const pen = Math.max(2.5, Math.max(...size) / 800);
    for (const [i, body] of bodies.entries()) (body.isGlass ? this.#glass : this.#solid)?.draw(body, i, pen);
  }

  get isBlank(): boolean {
    return ![this.#solid, this.#glass].some((raster) => raster?.nearness.some(Number.isFinite));
  }

  /** Red, green and blue for each pixel, in rows from the top. */
  pixels(): Uint8Array {
    const [width, height] = [this.#solid.width / FINENESS, this.#solid.height / FINENESS];
    const bytes = new Uint8Array(3 * width * height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      let [red, green, blue] = [0, 0, 0];
      for (let sample = 0; sample < SAMPLES; sample++) {
        const x = FINENESS * (pixel % width) + (sample & 1);
        const color = this.#sample(x, FINENESS * Math.floor(pixel / width) + (sample >> 1), sample);
        red += color[0];
        green += color[1];
        blue += color[2];
      }
      bytes[3 * pixel] = byteOf(red);
      bytes[3 * pixel + 1] = byteOf(green);
      bytes[3 * pixel + 2] = byteOf(blue);
    }
    return bytes;
  }

  #sample(x: number, y: number, sample: number): Vec {
    const { eye, width, height, nearness } = this.#solid;
    const ray = mapVector(eye.axes, [(x - (width - 1) / 2) / eye.zoom, (y - (height - 1) / 2) / eye.zoom, 1]);
    const at = y * width + x;
    const noise = fractionOf(0.7548776662 * x + 0.569840291 * y);
    const behind = this.#shade(this.#solid, at, ray, sample, noise) ?? this.#ground(ray, sample, noise);
    const pane =
      this.#glass && this.#glass.nearness[at] > nearness[at] && this.#shade(this.#glass, at, ray, sample, noise);
    return pane ? lerp(behind, pane, OPACITY_OF_GLASS) : behind;
  }

  #ground(ray: Vec, sample: number, noise: number): Vec {
    const { origin } = this.#solid.eye.axes;
    if (ray[2] >= 0 || origin[2] <= this.#floor) return PAPER;
    const p = plus(origin, times(ray, (this.#floor - origin[2]) / ray[2]));
    return times(PAPER, this.#light.at(p, Z, Z, sample, noise));
  }

  #shade(raster: Raster, at: number, ray: Vec, sample: number, noise: number): Vec | undefined {
    if (raster.nearness[at] === -Infinity) return undefined;
    const body = this.#bodies[(raster.seen as Int32Array)[2 * at]];
    if (body.dimension < 2) return body.color;
    const { placement } = body;
    const facet = this.#facetAt(raster, at);
    const p = plus(raster.eye.axes.origin, times(ray, 1 / raster.nearness[at]));
    const front = mapVector(placement, facet.normal);
    // A surface is lit on whichever side is seen.
    const side = dot(front, ray) > 0 ? -1 : 1;
    const shading = unit(mapVector(placement, facet.normalAt(pullBack(placement, minus(p, placement.origin)))));
    const light = this.#light.at(p, times(front, side), times(shading, side), sample, noise);
    const isEdge =
      this.#parts(raster, at, at + 1) || this.#parts(raster, at, at + raster.width) || isOnSkyline(raster, at);
    return times(body.color, light * (isEdge ? EDGE : 1));
  }

  /** Whether a crease, a step or the end of a body lies between two samples. */
  #parts(raster: Raster, a: number, b: number): boolean {
    const seen = raster.seen as Int32Array;
    if (b >= raster.nearness.length || (seen[2 * a] === seen[2 * b] && seen[2 * a + 1] === seen[2 * b + 1]))
      return false;
    if (seen[2 * a] !== seen[2 * b]) return true;
    const isStep = Math.abs(raster.nearness[a] / raster.nearness[b] - 1) * raster.eye.zoom > 12;
    return isStep || Math.abs(dot(this.#facetAt(raster, a).normal, this.#facetAt(raster, b).normal)) < 0.8;
  }

  #facetAt({ seen }: Raster, at: number): Facet {
    const [{ mesh }, triangle] = [this.#bodies[(seen as Int32Array)[2 * at]], (seen as Int32Array)[2 * at + 1]];
    const facets = this.#facets.get(mesh) ?? new Array<Facet>(mesh.cells.length / 3);
    if (!facets[triangle]) {
      facets[triangle] = new Facet(mesh, triangle);
      this.#facets.set(mesh, facets);
    }
    return facets[triangle];
  }
}

/** The sample before or above shows nothing, and so has not drawn the edge itself. */
const isOnSkyline = ({ nearness, width }: Raster, at: number): boolean =>
  at > width && (nearness[at - 1] === -Infinity || nearness[at - width] === -Infinity);
