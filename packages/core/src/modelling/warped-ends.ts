// A loft through surfaces that are not flat: their outlines are lofted, and the first and the last close it.
import { SteleError } from "../errors.ts";
import type { Shape } from "../graph/shape.ts";
import { chain } from "../paths/chain.ts";
import type { Piece } from "../plan/workshop.ts";
import { knownFaces } from "../queries/faces.ts";
import { type Face, mapFace } from "../skins/face.ts";
import { freeSides, joinsOf } from "../skins/joins.ts";
import { lofted, UNTANGLE } from "./loft.ts";
import type { Profile } from "./profiles.ts";
import { sheetsOf } from "./reading.ts";
import { checkedSolidOf } from "./skins.ts";

export const isWarped = (piece: Piece): boolean => piece.geometry.dimension === 2 && !sheetsOf(piece);

const unfit = (): SteleError =>
  new SteleError("surfaces that are not flat can be lofted only if they are uncut, and have like outlines", {
    hint: "Give patches with as many sides each, or loft their edges.",
  });

export function loftedWarped(profiles: readonly (readonly Piece[])[], ruled: boolean): Shape {
  const surfaces = profiles.map(([piece, other]): Face[] => {
    const faces = piece?.geometry.dimension === 2 && !other ? knownFaces(piece.geometry) : undefined;
    if (!faces) throw unfit();
    return faces.map((face) => mapFace(piece.placement, face));
  });
  const outlines = surfaces.map((faces): Profile => {
    const loops = chain(freeSides(joinsOf(faces)).map(({ segment }) => [segment]));
    if (loops.length !== 1) throw unfit();
    return { dimension: 1, loops };
  });
  const { node, transform } = lofted(outlines, { ruled, closed: false }, []);
  const sides = node.form.kind === "skin" ? node.form.faces.map((face) => mapFace(transform, face)) : [];
  const faces = [...sides, ...surfaces[0], ...surfaces[surfaces.length - 1]];
  if (freeSides(joinsOf(faces)).length) throw unfit();
  return checkedSolidOf(faces, UNTANGLE);
}
