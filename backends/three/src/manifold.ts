import type { Affine, Mesh } from "@stele/core";
import { openEdges } from "@stele/mesh";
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

/** Undefined if the mesh is not closed. It can only go in at single precision, and gets its digits back afterwards. */
export function solidWithin(mesh: Mesh): Manifold | undefined {
  if (openEdges(mesh)) return undefined;
  const single = Float32Array.from(mesh.positions);
  const keyAt = (from: ArrayLike<number>, at: number) => `${from[at]} ${from[at + 1]} ${from[at + 2]}`;
  const known = new Map(Array.from({ length: single.length / 3 }, (_, i) => [keyAt(single, 3 * i), 3 * i]));
  const restore = (positions: Float64Array) => {
    for (let at = 0; at < positions.length; at += 3) {
      const from = known.get(keyAt(positions, at));
      if (from !== undefined) positions.set(mesh.positions.subarray(from, from + 3), at);
    }
  };
  const rough = new wasm.Manifold(new wasm.Mesh({ numProp: 3, vertProperties: single, triVerts: mesh.cells }));
  return consuming(
    consuming(rough, (solid) => solid.warpBatch(restore)),
    (solid) => solid.setTolerance(0),
  );
}
