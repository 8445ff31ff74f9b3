// Solids turned about an axis that runs from `at` to `top`.
import { unweighted } from "../freeform/spline.ts";
import { Shape } from "../graph/shape.ts";
import { type Path, polyline } from "../paths/path.ts";
import { type Arc, lineSegment, subArc } from "../paths/segment.ts";
import { type Affine, compose, IDENTITY, scaling, translation } from "../space/affine.ts";
import { isZero, ORIGIN, TOLERANCE, TURN } from "../space/vec.ts";
import { filledThrough } from "./curves.ts";
import { ellipsoidAt } from "./ellipsoids.ts";
import { at, extent, kind, type Placeable, radius, readNumber, refuse } from "./params.ts";
import { axisTo, ball, frustum, rim, type Top } from "./solids.ts";
import { word } from "./word.ts";

const group = "Solids";
const gives = "shapes";

const turned = (profile: Path, frame: Affine): Shape => Shape.of({ kind: "revolution", profile }, { at: frame });

/** The frame at the lower end of an axis, and its length: for a solid whose two ends are alike. */
function fromLowerEnd([frame, height]: [Affine, number]): [Affine, number] {
  return height < 0 ? [compose(frame, translation([0, 0, height])), -height] : [frame, height];
}

export const ellipticalCone: Placeable<[rx: number, ry: number, top: Top]> = word(
  {
    name: "ellipticalCone",
    group,
    doc: "A cone on an `ellipse`; `top` is a height, or the apex, which the base turns to face.",
    example: "ellipticalCone(2, 1, 3)",
    params: [at, radius("rx"), radius("ry"), extent("top")],
    gives,
  },
  (base, rx, ry, top) => {
    const [frame, height] = axisTo(base, top);
    if (isZero(height)) return ellipsoidAt(frame, rx, ry, 0);
    if (isZero(rx - ry)) return frustum(frame, rx, height, 0);
    if (isZero(rx) || isZero(ry))
      return filledThrough([
        [rx, ry, 0],
        [0, 0, height],
        [-rx, -ry, 0],
      ]).mapped(frame);
    return frustum(IDENTITY, rx, height, 0).mapped(compose(frame, scaling([1, ry / rx, 1])));
  },
);

export const paraboloid: Placeable<[radius: number, top: Top]> = word(
  {
    name: "paraboloid",
    group,
    doc: "A solid parabolic dome from the centre of its base; `top` is a height, or the crown.",
    example: "paraboloid(2, 3)",
    params: [at, radius("radius"), extent("top")],
    gives,
  },
  (base, r, top) => {
    const [frame, height] = axisTo(base, top);
    if (isZero(r) || isZero(height)) return frustum(frame, r, height, r);
    const [foot, crown] = [rim(r, 0), rim(0, height)];
    // A parabola's tangent meets the one at its vertex half way out.
    const parabola = unweighted({ degree: 2, breaks: [0, 1], poles: [foot, rim(r / 2, height), crown] });
    return turned([lineSegment(ORIGIN, foot), parabola, lineSegment(crown, ORIGIN)], frame);
  },
);

export const capsule: Placeable<[radius: number, top: Top]> = word(
  {
    name: "capsule",
    group,
    doc: "A `cylinder` with half a sphere added to each end; `at` and `top` are the spheres' centres.",
    example: "capsule([0, 0, 0], 0.5, [3, 0, 4])",
    params: [at, radius("radius"), extent("top")],
    gives,
  },
  (base, r, top) => {
    if (isZero(r)) return frustum(base, 0, top, 0);
    const [frame, height] = fromLowerEnd(axisTo(base, top));
    if (isZero(height)) return ball(frame, r);
    const upper: Arc = { kind: "arc", center: [0, 0, height], u: [r, 0, 0], v: [0, 0, r], sweep: TURN / 4 };
    const lower = subArc({ ...upper, center: ORIGIN }, -TURN / 4, TURN / 4);
    const [wall, axis] = [lineSegment(rim(r, 0), rim(r, height)), lineSegment(rim(0, height + r), rim(0, -r))];
    return turned([lower, wall, upper, axis], frame);
  },
);

const capHeight = kind("number", (value, label) => {
  const size = readNumber(value, label);
  if (size < -TOLERANCE) refuse(label, "zero or more", value, "For hollow ends, subtract cones from a cylinder.");
  return size;
});

export const spindle: Placeable<[radius: number, top: Top, capHeight: number]> = word(
  {
    name: "spindle",
    group,
    doc: "A `cylinder` with a cone of `capHeight` added to each end.",
    example: "spindle(1, 3, 0.5)",
    params: [at, radius("radius"), extent("top"), capHeight("capHeight")],
    gives,
  },
  (base, r, top, cap) => {
    if (isZero(cap)) return frustum(base, r, top, r);
    const [frame, height] = fromLowerEnd(axisTo(base, top));
    if (isZero(r)) return frustum(compose(frame, translation(rim(0, -cap))), 0, height + 2 * cap, 0);
    return turned(polyline([rim(0, -cap), rim(r, 0), rim(r, height), rim(0, height + cap)], true), frame);
  },
);
