import {
  type Arc,
  cross,
  isClosed,
  norm,
  type Path,
  pointOn,
  principalAxes,
  splitArc,
  startOf,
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
  readonly close: string;
}

const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** A length or angle to a tenth of a micrometre, never with an exponent. */
export const decimal = (value: number): string => String(Number(value.toFixed(4)) + 0);

/** The steps of a path. An arc given by its ends and radius is ill-defined near a half turn, so they come in quarters. */
export function trace(path: Path, pen: Pen): string[] {
  const steps = path.flatMap((segment) => {
    if (segment.kind === "line") return pen.line(segment.to);
    return splitArc(segment, Math.max(1, Math.ceil(segment.sweep / (Math.PI / 2) - 1e-9))).map((arc) =>
      pen.arc(penArc(arc)),
    );
  });
  return [pen.move(startOf(path)), ...steps, ...(isClosed(path) ? [pen.close] : [])];
}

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
