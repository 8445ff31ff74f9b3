import { chain, distance, lerp, lineSegment, type Path, plus, type Vec } from "@stele/core";
import type { FaceChart, Uv } from "../face-chart.ts";
import type { Corner, FacetedFace } from "./facets.ts";
import { borderOf } from "./stretches.ts";

/** The lines at which curved faces stop looking up, as chords between exact points. Those within `gap` are joined. */
export function silhouettesOf(faces: readonly FacetedFace[], gap: number): Path[] {
  return faces
    .filter(({ isFlat }) => !isFlat)
    .flatMap((face) => {
      const chords = chordsOn(face, gap).filter(([from, to]) => distance(from, to) > gap);
      return chain(
        chords.map(([from, to]) => [lineSegment(from, to)]),
        gap,
      );
    });
}

/** The facets only say where to look: each side of a triangle is searched on the surface itself. */
function chordsOn({ chart, triangles }: FacetedFace, gap: number): Vec[][] {
  const corners = [...new Set(triangles.flat())];
  const poles = new Set(corners.filter((corner) => isPole(chart, corner, gap)));
  const raised = new Set(corners.filter(({ spot }) => chart.facesUp(spot)));
  const crossing = (a: Corner, b: Corner): Vec[] => {
    if (poles.has(a)) return poles.has(b) ? [] : crossing(b, a);
    if (!poles.has(b)) return raised.has(a) === raised.has(b) ? [] : turningPoint(chart, a.spot, b.spot);
    // A pole has no normal of its own, so it is approached along the other corner's meridian.
    return turningPoint(chart, a.spot, lerp(a.spot, [a.spot[0], b.spot[1], 0], 1 - 1e-6));
  };
  return triangles.flatMap(([a, b, c]) => {
    const points = [...crossing(a, b), ...crossing(b, c), ...crossing(c, a)];
    // A silhouette that enters a triangle and does not leave it ends at a cone's apex.
    const pole = points.length === 1 && [a, b, c].find((corner) => poles.has(corner));
    if (pole) return [[points[0], pole.point]];
    return points.length === 2 ? [points] : [];
  });
}

/** Every curved face that has poles is turned about an axis, with u as its angle. */
const isPole = (chart: FaceChart, { spot, point }: Corner, gap: number): boolean =>
  distance(point, chart.point(plus(spot, [0.01, 0, 0]))) < gap / 1000;

function turningPoint(chart: FaceChart, a: Uv, b: Uv): Vec[] {
  if (chart.facesUp(a) === chart.facesUp(b)) return [];
  const [up, down] = chart.facesUp(a) ? [a, b] : [b, a];
  const fraction = borderOf((at) => chart.facesUp(lerp(up, down, at)), 0, 1);
  return [chart.point(lerp(up, down, fraction))];
}
