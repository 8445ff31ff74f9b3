import { type Direction, type Patch, pointOnPatch, regularSpot, spotOn } from "../freeform/patch.ts";
import { distinctBreaks, gridOf } from "../freeform/piecewise.ts";
import { stations, type Track } from "../freeform/stations.ts";
import type { Mesh } from "../kernel.ts";
import { chordEnds, pointOn, type Segment } from "../paths/segment.ts";
import { boxAround, diagonal } from "../space/box.ts";
import { Places } from "../space/places.ts";
import { cross, type Vec } from "../space/vec.ts";
import { type Face, type Flat, normalOf } from "./face.ts";
import { joinsOf, keyOfSide, slotOf, stripsOf, type Use } from "./joins.ts";
import { triangulate } from "./triangulate.ts";

/** Triangles on the front of the faces, `perTurn` to a full turn. Faces that meet share their vertices. */
export function facetsOf(faces: readonly Face[], perTurn: number): Mesh {
  return new Faceter(faces, perTurn).mesh();
}

class Faceter {
  readonly #faces: readonly Face[];
  readonly #perTurn: number;
  readonly #marks = new Places();
  readonly #vertices = new Places();
  readonly #cells: number[] = [];
  /** The parameters of each patch's grid lines, by slot. */
  readonly #stations: number[][] = [];
  /** The points along each side, by its key. */
  readonly #sides = new Map<string, Vec[]>();

  constructor(faces: readonly Face[], perTurn: number) {
    this.#faces = faces;
    this.#perTurn = perTurn;
  }

  mesh(): Mesh {
    if (this.#faces.some(({ kind }) => kind === "patch")) this.#settle(joinsOf(this.#faces, this.#marks));
    for (const [i, face] of this.#faces.entries()) {
      if (face.kind === "flat") this.#addFlat(face);
      else this.#addPatch(face, this.#stations[slotOf(i, "u")], this.#stations[slotOf(i, "v")]);
    }
    return { positions: Float64Array.from(this.#vertices.points.flat()), cells: Uint32Array.from(this.#cells) };
  }

  /** Grid lines run on from each patch into the next, so all that are strung together get the same ones. */
  #settle(joins: readonly Use[][]): void {
    for (const { slots, isOpposed } of stripsOf(this.#faces, joins)) {
      const found = this.#stationsOf(slots);
      const shared = isOpposed ? symmetric(found) : found;
      for (const slot of slots) this.#stations[slot] = shared;
    }
    for (const use of joins.map((uses) => uses.find(({ along }) => along)))
      if (use?.along) this.#record(use, use.segment, this.#stations[slotOf(use.face, use.along)]);
  }

  #stationsOf(slots: readonly number[]): number[] {
    const members = slots.map((slot) => ({
      patch: this.#faces[slot >> 1] as Patch,
      along: (slot % 2 ? "v" : "u") as Direction,
    }));
    const finest = members
      .map(({ patch, along }) => patch[along])
      .reduce((a, b) => (b.breaks.length > a.breaks.length ? b : a));
    const grid = gridOf(finest, 2, 16);
    const tracks = members.flatMap(({ patch, along }) => tracksOf(patch, along, grid));
    const size = Math.max(...tracks.map((track) => diagonal(boxAround(track.map(({ point }) => point)))));
    return stations(grid, tracks, size, this.#perTurn);
  }

  #record({ key, isReversed }: Pick<Use, "key" | "isReversed">, segment: Segment, fractions: readonly number[]): void {
    const points = fractions.map((t) => pointOn(segment, t));
    this.#sides.set(key, isReversed ? points.reverse() : points);
  }

  #pointsOn(segment: Segment): Vec[] {
    if (segment.kind === "line" && !this.#stations.length) return [segment.from, segment.to];
    const side = keyOfSide(this.#marks, segment);
    if (!this.#sides.has(side.key)) this.#record(side, segment, chordEnds(segment, this.#perTurn));
    const points = this.#sides.get(side.key) as Vec[];
    return side.isReversed ? points.toReversed() : points;
  }

  #addFlat(face: Flat): void {
    const rings = face.loops.map((loop) => loop.flatMap((segment) => this.#pointsOn(segment).slice(0, -1)));
    const vertices = rings.flat().map((p) => this.#vertices.numberOf(p));
    for (const [a, b, c] of triangulate(rings, normalOf(face))) this.#add(vertices[a], vertices[b], vertices[c]);
  }

  #addPatch(patch: Patch, us: readonly number[], vs: readonly number[]): void {
    const grid = us.map((u) =>
      vs.map((v) => {
        const p = pointOnPatch(patch, u, v);
        return u % 1 && v % 1 ? this.#vertices.lone(p) : this.#vertices.numberOf(p);
      }),
    );
    for (let i = 1; i < us.length; i++) {
      for (let j = 1; j < vs.length; j++) {
        const ring = [grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]];
        if (patch.sense < 0) ring.reverse();
        // Diagonals that all lay one way would all fall on one side of a twisted surface.
        const [a, b, c, d] = (i + j) % 2 ? ring : [...ring.slice(1), ring[0]];
        this.#add(a, b, c);
        this.#add(a, c, d);
      }
    }
  }

  #add(a: number, b: number, c: number): void {
    if (a !== b && b !== c && c !== a) this.#cells.push(a, b, c);
  }
}

const MOST_TRACKS = 24;

function tracksOf(patch: Patch, along: Direction, grid: readonly number[]): Track[] {
  const all = gridOf(along === "u" ? patch.v : patch.u, 1, 2);
  const stride = Math.ceil(all.length / MOST_TRACKS);
  return all
    .filter((at, i) => i % stride === 0 || at === 1)
    .map((at) =>
      grid.map((t) => {
        const { point, du, dv } = regularSpot(
          (u, v) => spotOn(patch, u, v),
          along === "u" ? t : at,
          along === "u" ? at : t,
        );
        return { point, directions: [along === "u" ? du : dv, cross(du, dv)] };
      }),
    );
}

const symmetric = (fractions: readonly number[]): number[] =>
  distinctBreaks(fractions.flatMap((t) => [t, 1 - t]).map((t) => Math.round(t * 2 ** 14) / 2 ** 14));
