import { type Affine, type Box, BoxIndex } from "@stele/core";
import type { Manifold } from "manifold-3d";
import { applySnaps, type Operation, type Snap } from "./flush.ts";
import { consuming, transformed, wasm } from "./manifold.ts";

export interface Operand {
  readonly solid: Manifold;
  readonly placement: Affine;
  readonly snaps: readonly Snap[];
}

function prepared({ solid, placement, snaps }: Operand): Manifold {
  const placed = transformed(solid, placement);
  return snaps.length
    ? consuming(placed, (input) => input.warpBatch((positions) => applySnaps(positions, snaps)))
    : placed;
}

/** Evaluates a lazy result, so that its inputs can be freed. */
function evaluated(result: Manifold): Manifold {
  const status = result.status();
  if (status === "NoError") return result;
  result.delete();
  throw new Error(status);
}

/** Batches of tools that are apart. One batch of them all would first be fused, which can take longer than the cuts. */
function batchesOf(tools: readonly Manifold[]): Manifold[][] {
  const boxes: Box[] = tools.map((tool) => tool.boundingBox());
  const index = new BoxIndex(boxes);
  const batchOf: number[] = [];
  const batches: Manifold[][] = [];
  for (const [i, tool] of tools.entries()) {
    const taken = new Set(index.meeting(boxes[i]).map((neighbour) => batchOf[neighbour]));
    let batch = 0;
    while (taken.has(batch)) batch++;
    batchOf.push(batch);
    batches[batch] ??= [];
    batches[batch].push(tool);
  }
  return batches;
}

export function combine(operation: Operation, operands: readonly Operand[]): Manifold {
  const solids = operands.map(prepared);
  const [first, ...others] = solids;
  try {
    if (operation !== "difference") return evaluated(wasm.Manifold[operation](solids));
    return batchesOf(others).reduce(
      (left, batch) => consuming(left, (base) => evaluated(wasm.Manifold.difference([base, ...batch]))),
      first.translate(0, 0, 0),
    );
  } finally {
    for (const solid of solids) solid.delete();
  }
}
