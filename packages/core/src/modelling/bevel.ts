import { Shape } from "../graph/shape.ts";
import { chordOf } from "../paths/segment.ts";
import type { Placed } from "../plan/geometry.ts";
import { isFlat } from "../plan/geometry.ts";
import type { Workshop } from "../plan/workshop.ts";
import type { Element, Level } from "../queries/elements.ts";
import { mapPoint, mapVector } from "../space/affine.ts";
import { Places } from "../space/places.ts";
import { isZero, TOLERANCE, type Vec } from "../space/vec.ts";
import { asOne } from "../vocabulary/sets.ts";
import { worded } from "../wording.ts";
import { type Bevel, bevelledLoops, bevelledPath } from "./corners.ts";
import { byKernel } from "./offset.ts";
import { pathsOf, sheetsOf } from "./reading.ts";
import { curveAlong, shapeOf } from "./shapes.ts";

/** What is rounded: the corners of a curve or a flat surface, and the edges of anything else. */
export function bevelLevel(piece: Placed): Level {
  const { dimension } = piece.geometry;
  return dimension === 3 || (dimension === 2 && !sheetsOf(piece)) ? "edges" : "vertices";
}

export function bevelledPiece(shop: Workshop, piece: Placed, bevel: Bevel, elements: readonly Element[]): Shape {
  if (piece.geometry.dimension === 0) return shapeOf(piece);
  if (bevelLevel(piece) === "edges") {
    const at = elements.flatMap((element) => (element.edge?.isSmooth || element.faces.length < 2 ? [] : element.at));
    return at.length
      ? (bevelledPrism(piece, bevel, elements) ?? byKernel(shop, { ...bevel, at }, piece))
      : shapeOf(piece);
  }
  const isChosen = among(elements.map(({ at }) => mapPoint(piece.placement, at[0])));
  if (piece.geometry.dimension === 1)
    return asOne(pathsOf([piece]).map((path) => curveAlong(bevelledPath(path, bevel, isChosen, worded))));
  return bevelledSheets(piece, bevel, isChosen);
}

function among(points: readonly Vec[]): (p: Vec) => boolean {
  const places = new Places(10 * TOLERANCE);
  const known = new Set(points.map((p) => places.numberOf(p)));
  return (p) => known.has(places.numberOf(p));
}

function bevelledSheets(piece: Placed, bevel: Bevel, isChosen: (corner: Vec) => boolean): Shape {
  const regions = (sheetsOf(piece) ?? []).map(({ axes, loops }) => {
    const changed = bevelledLoops(
      loops,
      bevel,
      (p) => isChosen(mapPoint(axes, p)),
      (p) => worded(mapPoint(axes, p)),
    );
    return Shape.of({ kind: "region", loops: changed }, { at: axes });
  });
  return asOne(regions);
}

/** The upright edges of a prism are the corners of its base. There a side may be rounded right away, which the kernel refuses. */
function bevelledPrism({ geometry, placement }: Placed, bevel: Bevel, elements: readonly Element[]): Shape | undefined {
  if (geometry.kind !== "extrusion" || geometry.dimension < 3 || !isFlat(geometry.operands[0].geometry))
    return undefined;
  const isUpright = ([x, y]: Vec) => isZero(x) && isZero(y);
  const paths = elements.flatMap(({ edge }) => edge?.path ?? []);
  if (
    !isUpright(geometry.direction) ||
    !paths.every((segment) => segment.kind === "line" && isUpright(chordOf(segment)))
  )
    return undefined;
  const isChosen = among(elements.map(({ at: [[x, y]] }) => mapPoint(placement, [x, y, 0])));
  const base = bevelledSheets({ geometry: geometry.operands[0].geometry, placement }, bevel, isChosen);
  return Shape.of({ kind: "extrusion", direction: mapVector(placement, geometry.direction) }, { operands: [base] });
}
