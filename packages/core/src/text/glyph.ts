// The outline of a glyph, from its font's contours.
import { unweighted } from "../freeform/spline.ts";
import { hasLength, segmentsOf } from "../paths/conversion.ts";
import { filledBy } from "../paths/outline.ts";
import type { Path } from "../paths/path.ts";
import { lineSegment } from "../paths/segment.ts";
import type { Vec } from "../space/vec.ts";
import type { Contour, Font } from "./font.ts";

const outlines = new WeakMap<Font, Map<number, readonly Path[]>>();

/** Loops that do not cross, with the ink on their left, for a capital of height 1. */
export function outlineOfGlyph(font: Font, id: number): readonly Path[] {
  const known = outlines.get(font) ?? new Map<number, readonly Path[]>();
  const outline = known.get(id) ?? filledBy("nonzero", font.contoursOf(id).flatMap(loopAlong));
  outlines.set(font, known.set(id, outline));
  return outline;
}

/** A contour as a closed path; none if it is a lone point, as some fonts have for placing accents. */
function loopAlong(contour: Contour): Path[] {
  if (!contour.length) return [];
  const last = contour[contour.length - 1];
  const closing = lineSegment(last[last.length - 1], contour[0][0]);
  const loop = [...runsOf(contour).flatMap(segmentsAlong), closing].filter(hasLength);
  return loop.length ? [loop] : [];
}

/** Neighbouring curves of one degree. As one spline, a smooth run is extruded into one face instead of a dozen. */
function runsOf(contour: Contour): Contour[] {
  const runs: (readonly Vec[])[][] = [];
  for (const [i, curve] of contour.entries()) {
    if (curve.length > 2 && curve.length === contour[i - 1]?.length) runs[runs.length - 1].push(curve);
    else runs.push([curve]);
  }
  return runs;
}

function segmentsAlong(run: Contour): Path {
  return segmentsOf(
    unweighted({
      degree: run[0].length - 1,
      breaks: [0, ...run.map((_, i) => (i + 1) / run.length)],
      poles: [run[0][0], ...run.flatMap((curve) => curve.slice(1))],
    }),
  );
}
