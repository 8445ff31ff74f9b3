import {
  boxAround,
  boxOf,
  boxOfPath,
  compose,
  type ExactKernel,
  encloseAll,
  isVoid,
  type Job,
  MILLIMETRES,
  ORIGIN,
  type Outline,
  type Part,
  type Path,
  rounded,
  scaling,
  sizeOf,
  type Tags,
  times,
  translation,
} from "@stele/core";
import { defaultScale, MARGIN, scaleInWords } from "./scale.ts";
import { stacked } from "./stack.ts";
import { mapOutline, topViewer } from "./top-view.ts";

/** What one part puts on the paper. */
export interface Figure extends Outline {
  readonly name: string | undefined;
  /** Colours are `#rrggbb`. */
  readonly stroke: string;
  readonly fill: string;
}

/** Figures of one layer that are painted together. A layer whose fills and lines lie apart in the stack comes twice. */
export interface Layer {
  /** Undefined for the parts that have no layer. */
  readonly name: string | undefined;
  readonly figures: readonly Figure[];
}

/** A page, in millimetres from its lower left corner. Every 2D backend writes this same thing. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** From the bottom of the stack up. */
  readonly layers: readonly Layer[];
}

/** In millimetres on the paper. */
export const LINE_WIDTH = 0.25;
export const DOT_RADIUS = 0.4;

const PLAIN_STROKE = "#000000";
const PLAIN_FILL = "#d9d9d9";

const pathsOf = ({ regions, curves }: Outline): Path[] => [...regions.flat(), ...curves];

function figureOf(outline: Outline, { name, color }: Tags): Figure {
  return { ...outline, name, stroke: color ?? PLAIN_STROKE, fill: color ?? PLAIN_FILL };
}

/** The parts from above, in their order and in the model's own coordinates. */
export function figuresOf(parts: readonly Part[], exact: ExactKernel): Figure[] {
  const view = topViewer(exact);
  return parts.map((part) => figureOf(view(part), part.tags));
}

/** The model from above, on a page that just holds it. */
export function draw(job: Job): Drawing {
  const view = topViewer(job.exact);
  const shown = job.parts
    .map((part) => ({ part, outline: view(part) }))
    .filter(({ outline }) => outline.points.length || pathsOf(outline).length);
  const extent = encloseAll(
    shown.flatMap(({ outline }) => [boxAround(outline.points), ...pathsOf(outline).map(boxOfPath)]),
  );
  const box = isVoid(extent) ? boxAround([ORIGIN]) : extent;
  const [width, height] = times(sizeOf(box), MILLIMETRES[job.units]);
  const scale = job.scale ?? defaultScale(job.units, width, height);
  const zoom = scale * MILLIMETRES[job.units];
  const toPaper = compose(
    { ...scaling([zoom, zoom, 1]), origin: [MARGIN, MARGIN, 0] },
    translation(times(box.min, -1)),
  );
  const layers = stacked(
    shown.map(({ part, outline }) => ({
      layer: part.tags.layer,
      height: boxOf(part).max[2],
      figure: figureOf(mapOutline(toPaper, outline), part.tags),
    })),
  );
  const page = { width: width * scale + 2 * MARGIN, height: height * scale + 2 * MARGIN };
  job.note(`scale ${scaleInWords(scale)}, ${rounded(page.width, 4)} × ${rounded(page.height, 4)} mm`);
  return { ...page, scale, layers };
}
