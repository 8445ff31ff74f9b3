// Booleans of bounded shapes. A shape is a list of pieces, each of one dimension, that do not overlap.
// All sorting by dimension happens here, so a kernel meets only the cases that `Recipe` lists.
import { mergeTags, NO_TAGS } from "../graph/tags.ts";
import { SURFACE_TOLERANCE } from "../paths/follow.ts";
import { IDENTITY, relativeTo } from "../space/affine.ts";
import { diagonal, grown, meet } from "../space/box.ts";
import { BoxIndex, clusters } from "../space/box-index.ts";
import { isZero, TOLERANCE } from "../space/vec.ts";
import { boxOf, extentOf } from "./extent.ts";
import { type Geometry, isFlat, type Placed } from "./geometry.ts";
import { type Piece, twinKey, type Workshop } from "./workshop.ts";

const dimensionOf = ({ geometry }: Placed): number => geometry.dimension;

const boxFrom = (viewer: Placed, { geometry, placement }: Placed) =>
  extentOf(geometry, relativeTo(viewer.placement, placement));

const isFitted = (geometry: Geometry): boolean =>
  geometry.kind === "curve"
    ? geometry.path.some(({ kind }) => kind === "spline")
    : geometry.kind === "skin" && geometry.dimension === 2;

/** A fitted curve or surface may fall short of what it touches. Where it may, the kernel decides. */
const marginOf = ({ geometry }: Placed): number =>
  isFitted(geometry) ? 2 * SURFACE_TOLERANCE * diagonal(geometry.box) : 0;

/** False when the boxes, in either piece's frame, show that they share nothing. Solids that only touch do not. */
function mayMeet(a: Placed, b: Placed): boolean {
  const slack = dimensionOf(a) === 3 && dimensionOf(b) === 3 ? -TOLERANCE : TOLERANCE + marginOf(a) + marginOf(b);
  return meet(a.geometry.box, boxFrom(a, b), slack) && meet(b.geometry.box, boxFrom(b, a), slack);
}

function areTwins(a: Placed, b: Placed): boolean {
  return a.geometry === b.geometry && twinKey(a.placement, a) === twinKey(a.placement, b);
}

/** a ∪ a = a */
function withoutTwins<T extends Placed>(pieces: readonly T[]): T[] {
  const firsts = new Map<string, T>();
  for (const piece of pieces) {
    const key = twinKey(IDENTITY, piece);
    if (!firsts.has(key)) firsts.set(key, piece);
  }
  return [...firsts.values()];
}

function areCoplanar(a: Placed, b: Placed): boolean {
  const { min, max } = boxFrom(a, b);
  return isFlat(a.geometry) && isZero(min[2]) && isZero(max[2]);
}

/** Finds, for a piece, those of `others` that it may meet. */
function finder(others: readonly Piece[]): (piece: Placed) => Piece[] {
  const reachOf = (piece: Placed) => grown(boxOf(piece), marginOf(piece));
  const index = new BoxIndex(others.map(reachOf));
  return (piece) => index.meeting(reachOf(piece)).flatMap((i) => (mayMeet(piece, others[i]) ? [others[i]] : []));
}

/** a − b = a, where b misses a or has a lower dimension; a − a = ∅ */
export function without(shop: Workshop, pieces: readonly Piece[], tools: readonly Piece[]): readonly Piece[] {
  if (!pieces.length || !tools.length) return pieces;
  const near = finder(tools);
  return pieces.flatMap((piece) => {
    const cutting = withoutTwins(near(piece).filter((tool) => dimensionOf(tool) >= dimensionOf(piece)));
    if (cutting.some((tool) => areTwins(piece, tool))) return [];
    return [cutting.length ? shop.combine("difference", piece, cutting) : piece];
  });
}

/** Pieces that are apart stay as they are; those that touch are fused; a higher dimension absorbs a lower. */
export function united(shop: Workshop, pieces: readonly Piece[]): readonly Piece[] {
  if (pieces.length < 2) return pieces;
  return [3, 2, 1, 0].flatMap((dimension) => {
    const level = pieces.filter((piece) => dimensionOf(piece) === dimension);
    const fused = clusters(level, boxOf).map((cluster) => fuse(shop, cluster));
    return without(
      shop,
      fused,
      pieces.filter((piece) => dimensionOf(piece) > dimension),
    );
  });
}

function fuse(shop: Workshop, cluster: readonly Piece[]): Piece {
  if (cluster.length === 1) return cluster[0];
  const [first, ...others] = withoutTwins(cluster);
  const tags = cluster.reduce((all, piece) => mergeTags(piece.tags, all), NO_TAGS);
  return { ...(others.length ? shop.combine("union", first, others) : first), tags };
}

/** (a ∪ b) ∩ c = (a ∩ c) ∪ (b ∩ c) */
export function shared(shop: Workshop, pieces: readonly Piece[], others: readonly Piece[]): readonly Piece[] {
  const near = finder(others);
  const found = pieces.flatMap((piece) =>
    near(piece).flatMap((other) => {
      const tags = mergeTags(other.tags, piece.tags);
      return overlap(shop, piece, other).map((result) => ({ ...result, tags }));
    }),
  );
  // What solids share is apart already. Lower pieces may repeat one another, as where a curve ends on two surfaces.
  return found.every((piece) => dimensionOf(piece) === 3) ? found : united(shop, found);
}

/** What two pieces share in the lower of their dimensions, and where they cross or a curve only touches. */
function overlap(shop: Workshop, a: Piece, b: Piece): Piece[] {
  if (areTwins(a, b)) return [a];
  const [low, high] = dimensionOf(a) <= dimensionOf(b) ? [a, b] : [b, a];
  const common = shop.combine("intersection", low, [high]);
  if (dimensionOf(low) === 0) return [common];
  if (dimensionOf(low) > 1 && (dimensionOf(high) === 3 || areCoplanar(high, low))) return [common];
  const lower = dimensionOf(low) === 2 ? ([1, 0] as const) : ([0] as const);
  return [common, ...lower.map((dimension) => shop.combine("crossing", low, [high, common], dimension))];
}
