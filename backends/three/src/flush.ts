// manifold-3d is exact only about coordinates that are equal to the bit. Where faces are flush but for rounding,
// it leaves skins and cracks, so the operands are adjusted first, by far less than the tolerance.
import { BoxIndex, dot, perAxis, TOLERANCE, type Vec } from "@stele/core";
import { boxOfSupport, flushness, outwardAt, type Support, sampleOf } from "./supports.ts";

export type Operation = "union" | "difference" | "intersection";

/** The vertices within tolerance of the plane `normal · p = offset` are to lie at `offset + shift`. */
export interface Snap {
  readonly normal: Vec;
  readonly offset: number;
  readonly shift: number;
  /** The axis that the normal lies along, or -1. */
  readonly axis: number;
}

/** How far faces that no axis is normal to are pushed through each other. */
const OVERLAP = TOLERANCE / 50;

/** Whether an operand is to swell (1) or shrink (-1) for flush faces to vanish from the result. */
function swelling(operation: Operation, operand: number): 1 | -1 {
  return operation === "intersection" || (operation === "difference" && operand === 0) ? -1 : 1;
}

/**
 * For each operand, the planes that it shares with another. Undefined if facets cannot give the right answer:
 * curved faces that ought to cancel do not, unless their facets happen to match.
 */
export function snapsFor(operation: Operation, operands: readonly (readonly Support[])[]): Snap[][] | undefined {
  const all = operands.flatMap((supports, operand) => supports.map((support) => ({ support, operand })));
  const boxes = all.map(({ support }) => boxOfSupport(support));
  const index = new BoxIndex(boxes);
  const flush = new Set<number>();
  for (const [i, a] of all.entries()) {
    for (const j of index.meeting(boxes[i])) {
      const b = all[j];
      const facing = b.operand > a.operand ? flushness(a.support, b.support) : 0;
      if (!facing) continue;
      if (a.support.surface.isPlane) flush.add(i).add(j);
      else if (facing * swelling(operation, a.operand) * swelling(operation, b.operand) < 0) return undefined;
    }
  }
  const snaps: Snap[][] = operands.map(() => []);
  const levels: number[][] = [[], [], []];
  for (const { support, operand } of [...flush].sort((a, b) => a - b).map((i) => all[i])) {
    // What shrinks does so by more than the other swells, so that faces which only touch come apart.
    const snap = snapOf(support, swelling(operation, operand) > 0 ? OVERLAP : -2 * OVERLAP, levels);
    const twin = snaps[operand].find((other) => isSamePlane(snap, other));
    if (!twin) snaps[operand].push(snap);
    else if (snap.axis < 0 && dot(snap.normal, twin.normal) < 0) return undefined;
  }
  return snaps;
}

function isSamePlane(a: Snap, b: Snap): boolean {
  const facing = dot(a.normal, b.normal);
  return Math.abs(facing) > 1 - 1e-12 && Math.abs(a.offset - Math.sign(facing) * b.offset) <= 2 * TOLERANCE;
}

/** A plane along the axes needs no overlap: it takes the very coordinate that `levels` holds for that axis. */
function snapOf(support: Support, shift: number, levels: number[][]): Snap {
  const point = sampleOf(support);
  const normal = outwardAt(support, point);
  const axis = normal.findIndex((_, i) => Math.hypot(normal[(i + 1) % 3], normal[(i + 2) % 3]) < 1e-12);
  if (axis < 0) return { normal, offset: dot(normal, point), shift, axis };
  const known = levels[axis].find((level) => Math.abs(level - point[axis]) <= 2 * TOLERANCE);
  if (known === undefined) levels[axis].push(point[axis]);
  return { normal: perAxis((i) => (i === axis ? 1 : 0)), offset: known ?? point[axis], shift: 0, axis };
}

/** Moves the vertices, x, y and z in turn, onto their planes. */
export function applySnaps(positions: Float64Array, snaps: readonly Snap[]): void {
  const ordered = snaps.toSorted((a, b) => a.axis - b.axis);
  for (let at = 0; at < positions.length; at += 3) {
    const height = ({ normal, offset }: Snap) =>
      normal[0] * positions[at] + normal[1] * positions[at + 1] + normal[2] * positions[at + 2] - offset;
    const own = ordered.filter((snap) => Math.abs(height(snap)) <= 2 * TOLERANCE);
    // Planes that meet at a slant undo some of each other's work, so a corner is settled by repetition.
    const rounds = own.length > 1 && own[0].axis < 0 ? 50 : 1;
    for (let round = 0; round < rounds; round++) {
      for (const snap of own) {
        const step = snap.shift - height(snap);
        for (let i = 0; i < 3; i++) positions[at + i] += step * snap.normal[i];
        if (snap.axis >= 0) positions[at + snap.axis] = snap.offset;
      }
    }
  }
}
