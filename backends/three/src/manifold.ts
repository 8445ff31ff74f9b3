import type { Affine, Mesh } from "@stele/core";
import type { Manifold, ManifoldToplevel, Mat4 } from "manifold-3d";

/** This thread's manifold-3d. `startManifold` must have finished before anything reads it. */
export let wasm: ManifoldToplevel;

let starting: Promise<void> | undefined;

export function startManifold(): Promise<void> {
  starting ??= import("manifold-3d").then(async ({ default: start }) => {
    wasm = await start();
    wasm.setup();
  });
  return starting;
}

/** Makes a new object from one that is then freed. Nothing here is garbage collected, and kept steps slow later ones. */
export function consuming<A extends { delete(): void }, B>(input: A, make: (input: A) => B): B {
  try {
    return make(input);
  } finally {
    input.delete();
  }
}

export function transformed(solid: Manifold, { x, y, z, origin }: Affine): Manifold {
  return solid.transform([...x, 0, ...y, 0, ...z, 0, ...origin, 1] as Mat4);
}

/** A solid's vertices at full precision, which `getMesh` rounds to single. */
export function positionsOf(solid: Manifold): Float64Array {
  let positions = new Float64Array();
  solid
    .warpBatch((vertices) => {
      positions = vertices.slice();
    })
    .delete();
  return positions;
}

export function meshOf(solid: Manifold): Mesh {
  return { positions: positionsOf(solid), cells: solid.getMesh().triVerts };
}
