import {
  type Arc,
  cross,
  fit,
  isClosed,
  norm,
  type Path,
  placeOf,
  plus,
  pointOn,
  principalAxes,
  type Spline,
  splitArc,
  startOf,
  subArc,
  times,
  unweighted,
  type Vec,
} from "@stele/core";

/** An arc as drawing formats take it. Angles are in degrees, counter-clockwise with y up. */
export interface PenArc {
  readonly to: Vec;
  readonly rx: number;
  readonly ry: number;
  /** Of the ellipse's first axis; zero for a circle. */
  readonly tilt: number;
  /** On the ellipse's own axes. The sweep is negative for a clockwise arc, and at most a quarter turn. */
  readonly start: number;
  readonly sweep: number;
}

/** How one format writes the steps of a path. */
export interface Pen {
  move(to: Vec): string;
  line(to: Vec): string;
  arc(arc: PenArc): string;
  cubic(leaving: Vec, arriving: Vec, to: Vec): string;
  readonly close: string;
  /** An arc of a greater radius than this, in millimetres, is written as cubic curves. */
  readonly largestRadius?: number;
}

const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** A length or angle to a tenth of a micrometre, never with an exponent. */
export const decimal = (value: number): string => String(Number(value.toFixed(4)) + 0);

/** Readers work out an arc's centre from its rounded ends, which goes far astray on an ellipse thinner than this. */
const THINNEST = 0.01;

/** The steps of a path. */
export function trace(path: Path, pen: Pen): string[] {
  const steps = path.flatMap((segment) => {
    if (segment.kind === "line") return pen.line(segment.to);
    return segment.kind === "arc" ? arcSteps(segment, pen) : splineSteps(segment, pen);
  });
  return [pen.move(startOf(path)), ...steps, ...(isClosed(path) ? [pen.close] : [])];
}

/** In millimetres on the paper: how far cubics may stray from a spline that is not made of them. */
const FIDELITY = 1e-3;

function splineSteps(spline: Spline, pen: Pen): string[] {
  const isCubic = spline.degree === 3 && spline.poles.every((pole) => Math.abs(pole[3] - spline.poles[0][3]) < 1e-12);
  const curve = isCubic
    ? spline
    : unweighted(fit((t) => pointOn(spline, t), { tolerance: FIDELITY, mostSpans: 4000, probes: 32 })[0].curve);
  const poles = curve.poles.map(placeOf);
  if (curve.degree === 1) return [pen.line(poles[1])];
  return curve.breaks.slice(1).map((_, i) => pen.cubic(poles[3 * i + 1], poles[3 * i + 2], poles[3 * i + 3]));
}

const piecesOf = (arc: Arc, sweep: number): Arc[] => splitArc(arc, Math.max(1, Math.ceil(arc.sweep / sweep - 1e-9)));

function arcSteps(arc: Arc, pen: Pen): string[] {
  const { rx, ry } = penArc(arc);
  // An arc given by its ends and radius is ill-defined near a half turn, so they come in quarters.
  if (ry >= THINNEST * rx && rx <= (pen.largestRadius ?? Infinity))
    return piecesOf(arc, Math.PI / 2).map((piece) => pen.arc(penArc(piece)));
  // Over 15°, a cubic strays from its arc by less than a ten-millionth of the radius.
  return piecesOf(arc, Math.PI / 12).map((piece) =>
    pen.cubic(handleOf(piece), handleOf(reversed(piece)), pointOn(piece, 1)),
  );
}

const reversed = (arc: Arc): Arc => subArc(arc, arc.sweep, -arc.sweep);

/** The control point next to the start of the cubic that stands for an arc. */
const handleOf = (arc: Arc): Vec => plus(pointOn(arc, 0), times(arc.v, (4 / 3) * Math.tan(arc.sweep / 4)));

function penArc(arc: Arc): PenArc {
  const { major, minor, start, isCircular } = principalAxes(arc);
  const sense = Math.sign(cross(major, minor)[2]);
  const heading = degrees(Math.atan2(major[1], major[0]));
  return {
    to: pointOn(arc, 1),
    rx: norm(major),
    ry: norm(minor),
    tilt: isCircular ? 0 : heading,
    start: isCircular ? heading : sense * degrees(start),
    sweep: sense * degrees(arc.sweep),
  };
}
