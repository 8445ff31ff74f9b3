import { SteleError } from "../errors.ts";
import { ownAxes, Shape, type Shapes } from "../graph/shape.ts";
import { mergeTags, NO_TAGS } from "../graph/tags.ts";
import { chain } from "../paths/chain.ts";
import { type Island, nest } from "../paths/nesting.ts";
import { endOf, isClosed, mapPath, type Path, startOf } from "../paths/path.ts";
import { inPlane, type Plane, planeOf } from "../paths/plane.ts";
import { type Affine, compose, factor, mapPoint } from "../space/affine.ts";
import { cross, distance, dot, minus, norm, type Vec } from "../space/vec.ts";
import { rounded } from "../wording.ts";
import { eachShapes } from "./params.ts";
import { asOne, combined, empty } from "./sets.ts";
import { word } from "./word.ts";

const worded = (p: Vec): string => `[${p.map((k) => rounded(Math.abs(k) < 1e-9 ? 0 : k)).join(", ")}]`;

export const surface: (...outlines: Shapes[]) => Shape = word(
  {
    name: "surface",
    group: "Surfaces",
    doc: "The flat region inside closed curves, or curves that meet end to end; nested ones are holes.",
    example: "surface(rectangle(4, 4), circle([2, 2], 1))",
    params: [eachShapes("outlines")],
    gives: "shapes",
  },
  (outlines) => {
    const members = ungrouped(outlines.flat());
    const curves = members.filter((shape) => !hasCollapsed(shape));
    // An outline of no size encloses only itself, and as a hole it takes nothing away.
    const filled = asOne([...(curves.length ? [fill(curves)] : []), ...members.filter(hasCollapsed)]);
    return filled === empty ? empty : filled.tagged(members.reduce((all, { tags }) => mergeTags(tags, all), NO_TAGS));
  },
);

/** The shapes, with each union replaced by its operands. */
function ungrouped(shapes: readonly Shape[]): Shape[] {
  const found: Shape[] = [];
  const pending = shapes.toReversed();
  for (let shape = pending.pop(); shape; shape = pending.pop()) {
    const { node, transform, tags } = shape;
    if (node.form.kind !== "union" && node.form.kind !== "empty") found.push(shape);
    else for (const operand of node.operands.toReversed()) pending.push(operand.mapped(transform).tagged(tags));
  }
  return found;
}

function hasCollapsed({ node: { form } }: Shape): boolean {
  return form.kind === "point" || (form.kind === "curve" && form.collapsed === true);
}

function pathOf(shape: Shape): Path {
  if (shape.node.form.kind === "curve") return mapPath(shape.transform, shape.node.form.path);
  throw new SteleError(`only curves can be filled, and this is the result of ${shape.node.call.word}`, {
    hint: "Give it lines, arcs, circles, rectangles or polygons; fill them first and combine them afterwards.",
  });
}

function fill(curves: readonly Shape[]): Shape {
  const loops = chain(curves.map(pathOf));
  const open = loops.find((loop) => !isClosed(loop));
  if (open) {
    const [start, end] = [startOf(open), endOf(open)];
    throw new SteleError(
      `the outline is open: its ends ${worded(start)} and ${worded(end)} are ${rounded(distance(start, end), 3)} apart`,
      {
        hint: "Close it with polygon in place of line, or add the missing piece.",
      },
    );
  }
  const plane = planeOf(loops);
  if (!plane.isFlat) {
    throw new SteleError(`the outline is not flat: it strays ${rounded(plane.warp, 3)} from its plane`, {
      hint: "Put all its points in one plane, or split it into triangles.",
    });
  }
  const axes = axesIn(plane, curves[0]);
  const islands = nest(
    loops.map((loop) => inPlane(axes, loop)),
    (p) => worded(mapPoint(axes, p)),
  );
  const { node, transform } = asOne(islands.map(regionOf));
  const up = dot(ownAxes(curves[0]).z, axes.z) < 0 && axes !== plane.axes ? -1 : 1;
  return Shape.of(node.form, {
    operands: node.operands,
    at: compose(axes, transform),
    axes: { ...node.axes, z: [0, 0, up] },
  });
}

/** The first curve's own axes if they lie in the plane, so that a turned outline keeps its key and its up. */
function axesIn(plane: Plane, first: Shape): Affine {
  const { rigid } = factor(ownAxes(first));
  const { z, origin } = plane.axes;
  const liesIn = norm(cross(rigid.z, z)) < 1e-11 && Math.abs(dot(minus(rigid.origin, origin), z)) < 1e-9;
  return liesIn ? rigid : plane.axes;
}

function regionOf({ outline, holes, touching }: Island): Shape {
  if (!touching) return Shape.of({ kind: "region", loops: [outline, ...holes] });
  return combined(
    "difference",
    [outline, ...holes].map((loop) => Shape.of({ kind: "region", loops: [loop] })),
  );
}
