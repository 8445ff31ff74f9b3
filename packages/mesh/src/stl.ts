import {
  boxOf,
  counted,
  cross,
  diagonal,
  type Job,
  listed,
  type Mesh,
  mapPoint,
  minus,
  norm,
  type Part,
  perAxis,
  rounded,
  SteleError,
  times,
  type Vec,
} from "@stele/core";
import { vertexOf } from "./measure.ts";

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

interface Faceted {
  readonly part: Part;
  readonly mesh: Mesh;
}

/** The model's solids as binary STL, in the script's unit. Each is a closed shell. A model with none gives its surfaces. */
export function writeStl(job: Job): Uint8Array {
  const all = job.parts
    .map((part) => ({ part, mesh: job.kernel.mesh(part.geometry, job.segments) }))
    .filter(({ mesh }) => mesh.cells.length);
  const present = all.map(({ part }) => part);
  const dimension = present.some((part) => part.geometry.dimension === 3) ? 3 : 2;
  const kept = present.filter((part) => part.geometry.dimension === dimension);
  warnOfLeftOut(
    job,
    present.filter((part) => part.geometry.dimension < dimension),
    kept,
  );
  warnOfRounding(job, kept);
  if (dimension === 2 && kept.length) {
    job.warn({
      message: "the model has no solid, so the STL holds its surfaces, and is not watertight",
      hint: `${TO_MAKE_SOLID[2]} to print it.`,
      source: kept[0].shape.call.source,
    });
  }
  const faceted = all.filter(({ part }) => part.geometry.dimension === dimension);
  return encode(faceted, `Stele ${dimension === 3 ? "model" : "surfaces"}, in ${job.units}`);
}

function encode(solids: readonly Faceted[], title: string): Uint8Array {
  const most = solids.reduce((sum, { mesh }) => sum + mesh.cells.length / 3, 0);
  if (most * TRIANGLE_BYTES > 2 ** 31) {
    throw new SteleError(`${counted(most, "triangle")} are too many for one STL file`, {
      hint: "Lower --segments, or write STEP, which holds each repeated part once.",
    });
  }
  const bytes = new Uint8Array(HEADER_BYTES + 4 + most * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(title.padEnd(HEADER_BYTES)));
  let end = HEADER_BYTES + 4;
  for (const { part, mesh } of solids) {
    const corners = Array.from({ length: mesh.positions.length / 3 }, (_, i) =>
      single(mapPoint(part.placement, vertexOf(mesh, i))),
    );
    for (let at = 0; at < mesh.cells.length; at += 3) {
      const [a, b, c] = [corners[mesh.cells[at]], corners[mesh.cells[at + 1]], corners[mesh.cells[at + 2]]];
      // Where rounding has merged two corners, the triangle's neighbours now meet each other.
      if (!equal(a, b) && !equal(b, c) && !equal(c, a)) end = putTriangle(view, end, a, b, c);
    }
  }
  view.setUint32(HEADER_BYTES, (end - HEADER_BYTES - 4) / TRIANGLE_BYTES, true);
  return bytes.subarray(0, end);
}

const single = (p: Vec): Vec => perAxis((i) => Math.fround(p[i]) + 0);
const equal = (a: Vec, b: Vec): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];

function putTriangle(view: DataView, start: number, a: Vec, b: Vec, c: Vec): number {
  const normal = cross(minus(b, a), minus(c, a));
  let at = start;
  for (const vector of [times(normal, 1 / (norm(normal) || 1)), a, b, c]) {
    for (let i = 0; i < 3; i++, at += 4) view.setFloat32(at, vector[i], true);
  }
  return start + TRIANGLE_BYTES;
}

/** By dimension. */
const TO_MAKE_SOLID = [
  "Put a sphere at a point",
  "Sweep a profile along a curve, fill a closed one with surface and extrude it",
  "Use thicken or extrude on a surface",
];

function warnOfLeftOut(job: Job, parts: readonly Part[], kept: readonly Part[]): void {
  if (!parts.length) return;
  const held = kept[0]?.geometry.dimension === 2 ? "facets" : "solids";
  const kinds = ["point", "curve", "surface"].flatMap((noun, dimension) => {
    const count = parts.filter((part) => part.geometry.dimension === dimension).length;
    return count ? [counted(count, noun)] : [];
  });
  job.warn({
    message: `STL holds only ${held}, so ${listed(kinds)} ${parts.length === 1 ? "was" : "were"} left out`,
    hint: `${TO_MAKE_SOLID[parts[0].geometry.dimension]}, or write STEP or SVG, which keep everything.`,
    source: parts[0].shape.call.source,
  });
}

/** STL has seven digits a coordinate, which is too few for a small part on a site's survey grid. */
function warnOfRounding(job: Job, solids: readonly Part[]): void {
  for (const part of solids) {
    const { min, max } = boxOf(part);
    const step = Math.max(...min.map(Math.abs), ...max.map(Math.abs)) * 2 ** -23;
    if (step < diagonal(part.geometry.box) / 1000) continue;
    job.warn({
      message: `this part is so far from the origin that STL rounds it to about ${rounded(step, 1)} ${job.units}`,
      hint: "Move the model near the origin, or write STEP.",
      source: part.shape.call.source,
    });
    return;
  }
}
