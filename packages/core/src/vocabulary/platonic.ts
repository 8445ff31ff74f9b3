// The Platonic solids other than the cube, and the football. Each is the hull of its vertices.
import type { Shape } from "../graph/shape.ts";
import { solidHull } from "../modelling/convex-hull.ts";
import { pointAt } from "../modelling/shapes.ts";
import type { Affine } from "../space/affine.ts";
import { cross, dot, isZero, lerp, plus, times, unit, type Vec, Z } from "../space/vec.ts";
import { at, type Placeable, radius } from "./params.ts";
import { enclosedBy, flatsThrough, ringOf } from "./regular.ts";
import { word } from "./word.ts";

const group = "Solids";
const gives = "shapes";
const params = [at, radius("radius")] as const;

const DOWN: Vec = [0, 0, -1];

/** The faces round points on the unit sphere, counter-clockwise as seen from outside. */
const facesRound = (vertices: readonly Vec[]): Vec[][] =>
  solidHull(vertices).map((ring) => (dot(cross(ring[0], ring[1]), ring[2]) > 0 ? ring : ring.toReversed()));

/** The body of a word whose vertices lie in these directions. Its faces are found once, on first use. */
function inscribed(directions: () => Vec[]): (frame: Affine, r: number) => Shape {
  let rings: Vec[][] | undefined;
  return (frame, r) => {
    rings ??= facesRound(directions().map(unit));
    const faces = flatsThrough(rings.map((ring) => ring.map((corner) => times(corner, r))));
    return isZero(r) || faces.length < rings.length ? pointAt(frame) : enclosedBy(faces, frame);
  };
}

const icosahedral = (): Vec[] => [Z, ...ringOf(5, 2, 1), ...ringOf(5, 2, -1, 0.5), DOWN].map(unit);

export const tetrahedron: Placeable<[radius: number]> = word(
  {
    name: "tetrahedron",
    group,
    doc: "Four equal triangles about a centre, with a vertex on top; `radius` reaches the vertices.",
    example: "tetrahedron(1)",
    params,
    gives,
  },
  inscribed(() => [Z, ...ringOf(3, Math.sqrt(8), -1)]),
);

export const octahedron: Placeable<[radius: number]> = word(
  {
    name: "octahedron",
    group,
    doc: "Eight equal triangles about a centre; `radius` reaches the vertices, which lie on the axes.",
    example: "octahedron(1)",
    params,
    gives,
  },
  inscribed(() => [Z, ...ringOf(4, 1), DOWN]),
);

export const dodecahedron: Placeable<[radius: number]> = word(
  {
    name: "dodecahedron",
    group,
    doc: "Twelve equal pentagons about a centre, with one on top; `radius` reaches the vertices.",
    example: "dodecahedron(1)",
    params,
    gives,
  },
  // Its vertices lie over the middles of an icosahedron's faces.
  inscribed(() => facesRound(icosahedral()).map((ring) => ring.reduce(plus))),
);

export const icosahedron: Placeable<[radius: number]> = word(
  {
    name: "icosahedron",
    group,
    doc: "Twenty equal triangles about a centre, with a vertex on top; `radius` reaches the vertices.",
    example: "icosahedron(1)",
    params,
    gives,
  },
  inscribed(icosahedral),
);

export const truncatedIcosahedron: Placeable<[radius: number]> = word(
  {
    name: "truncatedIcosahedron",
    group,
    doc: "A football's twenty hexagons and twelve pentagons about a centre, with a pentagon on top; `radius` reaches the vertices.",
    example: "truncatedIcosahedron(1)",
    params,
    gives,
  },
  // Its vertices cut an icosahedron's edges in three, and each edge is run along once in each direction.
  inscribed(() =>
    facesRound(icosahedral()).flatMap((ring) => ring.map((corner, i) => lerp(corner, ring[(i + 1) % 3], 1 / 3))),
  ),
);
