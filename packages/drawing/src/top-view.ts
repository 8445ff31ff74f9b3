import {
  type Affine,
  type Arc,
  type ExactKernel,
  fullCircle,
  hasLength,
  isZero,
  keyOf,
  linearPart,
  lineSegment,
  mapPath,
  mapPoint,
  mapVector,
  monotoneArcs,
  norm,
  ORIGIN,
  type Outline,
  type Path,
  type Placed,
  pointOn,
  principalAxes,
  type Segment,
  scaling,
  startOf,
  translation,
} from "@stele/core";

const FLATTEN = scaling([1, 1, 0]);
const NOTHING: Outline = { regions: [], curves: [], points: [] };

export function mapOutline(map: Affine, { regions, curves, points }: Outline): Outline {
  return {
    regions: regions.map((loops) => loops.map((loop) => mapPath(map, loop))),
    curves: curves.map((curve) => mapPath(map, curve)),
    points: points.map((p) => mapPoint(map, p)),
  };
}

/** Gives each part as seen from above. Copies that are turned alike are worked out once. */
export function topViewer(exact: ExactKernel): (part: Placed) => Outline {
  const known = new Map<string, Outline>();
  return ({ geometry, placement }) => {
    const turned = { geometry, placement: linearPart(placement) };
    const key = keyOf([geometry.key, turned.placement]);
    const outline = known.get(key) ?? tidied(mapOutline(FLATTEN, seen(turned, exact)));
    known.set(key, outline);
    return mapOutline(translation(mapPoint(FLATTEN, placement.origin)), outline);
  };
}

/** Plain curves, regions, spheres and upright prisms of those need no kernel. */
function seen({ geometry, placement }: Placed, exact: ExactKernel): Outline {
  switch (geometry.kind) {
    case "point":
      return { ...NOTHING, points: [ORIGIN] };
    case "curve":
      return { ...NOTHING, curves: [mapPath(placement, geometry.path)] };
    case "region":
      return { ...NOTHING, regions: [geometry.loops.map((loop) => mapPath(placement, loop))] };
    case "sphere":
      return { ...NOTHING, curves: [[fullCircle(geometry.radius)]] };
    case "extrusion": {
      const [x, y] = mapVector(placement, geometry.direction);
      if (!isZero(x) || !isZero(y)) break;
      const base = seen({ geometry: geometry.operands[0].geometry, placement }, exact);
      return { ...base, regions: [], curves: [...base.regions.flat(), ...base.curves] };
    }
  }
  return exact.outline({ geometry, placement });
}

/** What is seen edge on has lost a dimension: an arc is then a line, and an upright line a point. */
function tidied({ regions, curves, points }: Outline): Outline {
  const tidy = (path: Path): Path =>
    path.flatMap((segment) => (segment.kind === "arc" ? straightened(segment) : segment)).filter(hasLength);
  const kept = curves.map(tidy);
  return {
    regions: regions.map((loops) => loops.map(tidy).filter((loop) => loop.length)).filter((loops) => loops.length),
    curves: kept.filter((curve) => curve.length),
    points: [...points, ...curves.filter((_, i) => !kept[i].length).map(startOf)],
  };
}

function straightened(arc: Arc): Segment[] {
  const { major, minor } = principalAxes(arc);
  if (norm(minor) > 1e-6 * norm(major)) return [arc];
  return monotoneArcs(arc, major).map((piece) => lineSegment(pointOn(piece, 0), pointOn(piece, 1)));
}
