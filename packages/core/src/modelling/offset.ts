// Offsets, thickened surfaces and hollowed solids. Whatever comes down to an offset in a plane is done there, exactly.

import { SteleError } from "../errors.ts";
import type { Patch } from "../freeform/patch.ts";
import { Shape } from "../graph/shape.ts";
import { chain } from "../paths/chain.ts";
import { filledBy } from "../paths/outline.ts";
import { isClosed, mapPath, type Path } from "../paths/path.ts";
import { inPlane, planeOf } from "../paths/plane.ts";
import { tangentOn } from "../paths/segment.ts";
import { type Corners, type Geometry, type GeometryOf, isFlat, type Placed, type Recipe } from "../plan/geometry.ts";
import { keyOf } from "../plan/key.ts";
import { unmoved } from "../plan/primitives.ts";
import type { Workshop } from "../plan/workshop.ts";
import { flattened } from "../skins/face.ts";
import { type Affine, axesAlong, IDENTITY, scaling, translation } from "../space/affine.ts";
import { sizeOf } from "../space/box.ts";
import { across, dot, isZero, norm, TOLERANCE, TURN, times, unit, type Vec, Z } from "../space/vec.ts";
import { asOne, combined, empty } from "../vocabulary/sets.ts";
import { rounded } from "../wording.ts";
import { bandAlong, besidePath, grownLoops } from "./margin.ts";
import { parallelTo, thickenedPatch } from "./parallel.ts";
import { pathsOf, sheetsOf } from "./reading.ts";
import { turnedBesideAxis, UPRIGHT } from "./revolve.ts";
import { regionWithin, shapeOf } from "./shapes.ts";
import { surfaceOfGrid } from "./skins.ts";

/** Leaves the work to the exact kernel. */
export function byKernel(
  shop: Workshop,
  recipe: Recipe,
  { geometry, placement }: Placed,
  dimension = geometry.dimension,
): Shape {
  return shapeOf({ geometry: shop.make(recipe, dimension, [unmoved(geometry)]), placement });
}

const raised = (base: Shape, from: number, to: number): Shape =>
  Shape.of({ kind: "extrusion", direction: [0, 0, to - from] }, { operands: [base], at: translation([0, 0, from]) });

/** Flat curves in their plane, seen from the side of `up`. A straight one takes the plane nearest square to it. */
function laidFlat(piece: Placed, up: Vec): { axes: Affine; paths: Path[] } {
  const paths = pathsOf([piece]);
  const plane = planeOf(paths);
  if (!plane.isFlat) {
    throw new SteleError(`the curve is not flat: it strays ${rounded(plane.warp, 3)} from its plane`, {
      hint: "Keep it in one plane, or sweep a profile along it.",
    });
  }
  const leaning = plane.isStraight ? across(up, tangentOn(paths[0][0], 0)) : times(plane.axes.z, dot(up, plane.axes.z));
  const axes = norm(leaning) > 1e-6 ? axesAlong(plane.axes.origin, unit(leaning)) : plane.axes;
  return { axes, paths: paths.map((path) => inPlane(axes, path)) };
}

const MIRRORED = scaling([-1, 1, 1]);

/** A revolution's profile in the XY plane, with its image beyond the axis. */
function acrossAxis({ profile }: GeometryOf<"revolution">): Path[] {
  const near = mapPath(UPRIGHT, profile);
  return [near, mapPath(MIRRORED, near)];
}

/** The base of an extrusion that rises square from it. */
function baseOfPrism(geometry: Geometry): { base: Placed; height: number } | undefined {
  if (geometry.kind !== "extrusion" || !isFlat(geometry.operands[0].geometry)) return undefined;
  const [x, y, height] = geometry.direction;
  return isZero(x) && isZero(y) ? { base: geometry.operands[0], height } : undefined;
}

export function offsetPiece(shop: Workshop, piece: Placed, by: number, corners: Corners, up: Vec): Shape {
  const { geometry, placement } = piece;
  if (geometry.dimension === 0)
    throw new SteleError("a point has no side to be offset to", { hint: "Put a circle or a sphere round it." });
  if (geometry.dimension === 3)
    return (
      offsetSolid(geometry, by, corners)?.mapped(placement) ??
      byKernel(shop, { kind: "offset", distance: by, corners }, piece)
    );
  if (geometry.dimension === 1) {
    const { axes, paths } = laidFlat(piece, up);
    const closed = paths.filter(isClosed);
    const found = [
      ...(closed.length ? grownLoops(filledBy("evenodd", closed), by, corners) : []),
      ...paths.flatMap((path) => (isClosed(path) ? [] : besidePath(path, by, corners))),
    ];
    return asOne(found.map((path) => Shape.of({ kind: "curve", path }, { at: axes })));
  }
  const patch = lonePatch(geometry);
  if (patch) return surfaceOfGrid([[parallelTo(patch, by)]], [0, 1], [0, 1]).mapped(placement);
  const sheets = sheetsOf(piece);
  return sheets
    ? asOne(sheets.map(({ axes, loops }) => regionWithin(grownLoops(loops, by, corners), axes)))
    : byKernel(shop, { kind: "offset", distance: by, corners }, piece);
}

/** The one patch that a surface is, unless it is flat. */
function lonePatch(geometry: Geometry): Patch | undefined {
  const face = geometry.kind === "skin" && geometry.faces.length === 1 ? flattened(geometry.faces[0]) : undefined;
  return face?.kind === "patch" ? face : undefined;
}

function offsetSolid(geometry: Geometry, by: number, corners: Corners): Shape | undefined {
  if (Math.min(...sizeOf(geometry.box)) + 2 * by <= TOLERANCE) return empty;
  if (geometry.kind === "sphere") return Shape.of({ kind: "sphere", radius: geometry.radius + by });
  if (geometry.kind === "revolution" && geometry.angle === TURN && keyOf(geometry.stretch) === keyOf(IDENTITY)) {
    return turnedBesideAxis([grownLoops(filledBy("nonzero", acrossAxis(geometry)), by, corners)], TURN);
  }
  const prism = by < 0 || corners === "sharp" ? baseOfPrism(geometry) : undefined;
  const sheets = prism && sheetsOf(prism.base);
  return (
    sheets &&
    raised(
      asOne(sheets.map(({ axes, loops }) => regionWithin(grownLoops(loops, by, corners), axes))),
      -by,
      prism.height + by,
    )
  );
}

export function thickenedPiece(shop: Workshop, piece: Placed, thickness: number, up: Vec): Shape {
  const { geometry, placement } = piece;
  if (geometry.dimension === 0 || geometry.dimension === 3) {
    throw new SteleError(`a ${geometry.dimension ? "solid" : "point"} cannot be thickened`, {
      hint: "Give a surface or a flat curve; offset grows a solid, and shell hollows it.",
    });
  }
  if (geometry.dimension === 1) {
    const { axes, paths } = laidFlat(piece, up);
    return regionWithin(bandAlong(paths, thickness), axes);
  }
  const known = thickenedSurface(geometry, thickness);
  if (known) return known.mapped(placement);
  const sheets = sheetsOf(piece);
  if (!sheets) return byKernel(shop, { kind: "thickening", thickness }, piece, 3);
  return asOne(
    sheets.map(({ axes, loops }) => raised(regionWithin(loops), -thickness / 2, thickness / 2).mapped(axes)),
  );
}

function thickenedSurface(geometry: Geometry, thickness: number): Shape | undefined {
  if (isFlat(geometry)) return raised(shapeOf(unmoved(geometry)), -thickness / 2, thickness / 2);
  const prism = baseOfPrism(geometry);
  if (prism) return raised(regionWithin(bandAlong(pathsOf([prism.base]), thickness)), 0, prism.height);
  if (geometry.kind === "revolution")
    return turnedBesideAxis([bandAlong(chain(acrossAxis(geometry)), thickness)], geometry.angle);
  const patch = lonePatch(geometry);
  return patch && thickenedPatch(patch, thickness);
}

/** `open` has a point on each face that is left open. */
export function hollowedPiece(shop: Workshop, piece: Placed, thickness: number, open: readonly Vec[]): Shape {
  if (piece.geometry.dimension < 3)
    throw new SteleError("only a solid can be hollowed", { hint: "To give a surface a thickness, use thicken." });
  if (open.length) return byKernel(shop, { kind: "shell", thickness, at: open }, piece);
  const cavity = offsetPiece(shop, piece, -thickness, "sharp", Z);
  if (cavity.node !== empty.node) return combined("difference", [shapeOf(piece), cavity]);
  throw new SteleError(`a thickness of ${rounded(thickness)} leaves no room inside`, {
    hint: "Make the wall thinner.",
  });
}
