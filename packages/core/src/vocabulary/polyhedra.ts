import { SteleError } from "../errors.ts";
import type { Shape } from "../graph/shape.ts";
import { checkedSolidOf, surfaceOfFaces } from "../modelling/skins.ts";
import { nest } from "../paths/nesting.ts";
import { polyline } from "../paths/path.ts";
import { inPlane, planeOf } from "../paths/plane.ts";
import type { Flat } from "../skins/face.ts";
import { mapPoint } from "../space/affine.ts";
import type { Location } from "../space/point.ts";
import type { Vec } from "../space/vec.ts";
import { rounded, worded } from "../wording.ts";
import { kind, locations, refuse } from "./params.ts";
import { word } from "./word.ts";

type Rings = readonly (readonly number[])[];

const rings = kind("matrix", (value, label) => {
  if (!Array.isArray(value) || !value.length)
    refuse(label, "an array of faces, each an array of vertex numbers", value);
  for (const [i, ring] of value.entries()) {
    if (!Array.isArray(ring) || ring.length < 3 || !ring.every(Number.isInteger))
      refuse(`${label}[${i}]`, "three or more vertex numbers", ring);
  }
  return value as Rings;
});

/** A face that has shrunk to a line between two vertices is left out. */
function flatsOf(vertices: readonly Vec[], faces: Rings): Flat[] {
  const flats = faces.flatMap((ring, i): Flat[] => {
    const stray = ring.find((number) => !vertices[number]);
    if (stray !== undefined)
      refuse(
        `each number in faces[${i}]`,
        `from 0 to ${vertices.length - 1}`,
        stray,
        "Vertices are counted from zero.",
      );
    const outline = polyline(
      ring.map((number) => vertices[number]),
      true,
    );
    if (outline.length < 3) return [];
    const { axes, isFlat, isStraight, warp } = planeOf([outline]);
    if (isStraight)
      throw new SteleError(`the vertices of faces[${i}] lie on one line`, {
        hint: "Leave it out, and give its middle vertex to the face beside it.",
      });
    if (!isFlat)
      throw new SteleError(`faces[${i}] is not flat: it strays ${rounded(warp, 3)} from its plane`, {
        hint: "Split it into triangles.",
      });
    if (outline.length > 3) nest([inPlane(axes, outline)], (p) => worded(mapPoint(axes, p)));
    return [{ kind: "flat", loops: [outline] }];
  });
  if (!flats.length)
    throw new SteleError("none of the faces has any area", { hint: "Look for vertices that coincide." });
  return flats;
}

export const polyhedron: (vertices: readonly Location[], faces: Rings) => Shape = word(
  {
    name: "polyhedron",
    group: "Solids",
    doc: "The solid inside flat faces, each a ring of vertex numbers, from zero, wound either way.",
    example: "polyhedron([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]])",
    params: [locations("vertices"), rings("faces")],
    gives: "shapes",
  },
  (vertices, faces) =>
    checkedSolidOf(
      flatsOf(vertices, faces),
      "Check the vertex numbers, or make overlapping pieces one by one and unite them.",
    ),
);

export const mesh: (vertices: readonly Location[], faces: Rings) => Shape = word(
  {
    name: "mesh",
    group: "Surfaces",
    doc: "A surface of flat faces, each a ring of vertex numbers, from zero; `polyhedron` fills a closed one.",
    example: "mesh([[0, 0], [4, 0], [4, 4], [0, 4], [2, 2, 1]], [[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]])",
    params: [locations("vertices"), rings("faces")],
    gives: "shapes",
  },
  (vertices, faces) => surfaceOfFaces(flatsOf(vertices, faces)),
);
