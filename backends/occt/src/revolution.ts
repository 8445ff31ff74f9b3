import {
  type Affine,
  type Arc,
  cosSin,
  fullCircle,
  IDENTITY,
  isZero,
  keyOf,
  mapPoint,
  meridian,
  minus,
  ORIGIN,
  type Path,
  plus,
  pointOn,
  type Segment,
  splitArc,
  TOLERANCE,
  times,
  type Vec,
  Z,
} from "@stele/core";
import type { NCollection_Array1_double, NCollection_Array1_int, TopoDS_Shape } from "replicad-opencascadejs";
import { oc } from "./instance.ts";
import { own } from "./scope.ts";
import { subShapes } from "./topology.ts";
import { dir, pnt } from "./values.ts";
import { face } from "./wires.ts";

/** A profile turned about z, with true spheres, cones and tori for faces. */
function turned(profile: Path): TopoDS_Shape {
  const axis = own(new oc.gp_Ax1(pnt(ORIGIN), dir(Z)));
  return own(own(new oc.BRepPrimAPI_MakeRevol(face([profile], [0, -1, 0]), axis, false)).Shape());
}

/** Other programs misread a sphere of one face, once holes have been cut in it; two hemispheres they read right. */
export function sphere(radius: number): TopoDS_Shape {
  const [arc, axis] = meridian(radius);
  return turned([...splitArc(arc as Arc, 2), axis]);
}

export function revolution(profile: Path, stretch: Affine): TopoDS_Shape {
  if (keyOf(stretch) === keyOf(IDENTITY) && !profile.some(isSpindle)) return turned(profile);
  // This build cannot stretch a shape, but a NURBS surface is stretched exactly by moving its poles.
  const halves = splitArc(fullCircle(1), 2).map(spline);
  const sides = profile
    .filter((segment) => !liesOnAxis(segment))
    .flatMap(unclosed)
    .map(spline);
  return solidOf(sides.flatMap((side) => halves.map((half) => patch(side, half, stretch))));
}

/** An arc whose circle crosses the axis turns into a torus that meets itself, which other programs misread. */
const isSpindle = (segment: Segment): boolean =>
  segment.kind === "arc" &&
  !isZero(segment.center[0]) &&
  segment.center[0] < Math.hypot(segment.u[0], segment.v[0]) - TOLERANCE;

const liesOnAxis = (segment: Segment): boolean =>
  segment.kind === "line" && segment.from[0] === 0 && segment.to[0] === 0;

/** Patches that close on themselves sew badly, so a long arc gives two. */
const unclosed = (segment: Segment): Segment[] =>
  segment.kind === "arc" && segment.sweep > 4 ? splitArc(segment, 2) : [segment];

interface Spline {
  readonly degree: number;
  readonly poles: readonly Vec[];
  readonly weights: readonly number[];
}

/** A segment as rational Bézier spans, joined end to end. */
function spline(segment: Segment): Spline {
  if (segment.kind === "line") return { degree: 1, poles: [segment.from, segment.to], weights: [1, 1] };
  const spans = splitArc(segment, Math.ceil(segment.sweep / (Math.PI / 2) - 1e-9));
  const [weight] = cosSin(spans[0].sweep / 2);
  const corner = (span: Arc) => plus(span.center, times(minus(pointOn(span, 0.5), span.center), 1 / weight));
  return {
    degree: 2,
    poles: [pointOn(segment, 0), ...spans.flatMap((span) => [corner(span), pointOn(span, 1)])],
    weights: [1, ...spans.flatMap(() => [weight, 1])],
  };
}

function knots({ degree, poles }: Spline): [NCollection_Array1_double, NCollection_Array1_int] {
  const count = (poles.length - 1) / degree + 1;
  const values = own(new oc.NCollection_Array1_double(1, count));
  const repeats = own(new oc.NCollection_Array1_int(1, count));
  for (let i = 1; i <= count; i++) {
    values.SetValue(i, i - 1);
    repeats.SetValue(i, i === 1 || i === count ? degree + 1 : degree);
  }
  return [values, repeats];
}

function patch(side: Spline, turn: Spline, stretch: Affine): TopoDS_Shape {
  const poles = own(new oc.NCollection_Array2_gp_Pnt(1, turn.poles.length, 1, side.poles.length));
  const weights = own(new oc.NCollection_Array2_double(1, turn.poles.length, 1, side.poles.length));
  for (const [i, [x, y]] of turn.poles.entries()) {
    for (const [j, [radius, , height]] of side.poles.entries()) {
      poles.SetValue(i + 1, j + 1, pnt(mapPoint(stretch, [radius * x, radius * y, height])));
      weights.SetValue(i + 1, j + 1, turn.weights[i] * side.weights[j]);
    }
  }
  const [[uKnots, uRepeats], [vKnots, vRepeats]] = [knots(turn), knots(side)];
  const surface = own(
    new oc.Geom_BSplineSurface(
      poles,
      weights,
      uKnots,
      vKnots,
      uRepeats,
      vRepeats,
      turn.degree,
      side.degree,
      false,
      false,
    ),
  );
  return own(own(new oc.BRepBuilderAPI_MakeFace(surface, TOLERANCE)).Face());
}

function solidOf(faces: readonly TopoDS_Shape[]): TopoDS_Shape {
  const sewing = own(new oc.BRepBuilderAPI_Sewing(TOLERANCE, true, true, true, false));
  for (const side of faces) sewing.Add(side);
  sewing.Perform(own(new oc.Message_ProgressRange()));
  const [shell] = subShapes(own(sewing.SewedShape()), "SHELL");
  const solid = own(own(new oc.BRepBuilderAPI_MakeSolid(own(oc.TopoDS.Shell(shell)))).Solid());
  oc.BRepLib.OrientClosedSolid(solid);
  return solid;
}
