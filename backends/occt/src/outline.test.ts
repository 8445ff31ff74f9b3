import {
  boxOfPath,
  distance,
  dot,
  type ExactKernel,
  lerp,
  type Mesh,
  mapPoint,
  minus,
  type Outline,
  type Part,
  plan,
  polylineOf,
  type Vec,
} from "@stele/core";
import * as s from "@stele/core/words";
import { vertexOf } from "@stele/mesh";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openExactKernel } from "./kernel.ts";

type Chord = readonly [Vec, Vec];

const { PI } = Math;
const disc = (r: number) => s.surface(s.circle(r));
const turned = (shape: s.Shape, angle: number, axis: Vec) => s.rotate(shape, angle, [0, 0, 0], axis);

let kernel: ExactKernel;
beforeAll(async () => {
  kernel = await openExactKernel();
});
afterAll(() => kernel.dispose());

const partOf = (shape: s.Shape): Part => plan(shape).parts[0];

const chordsOf = ({ curves }: Outline): Chord[] =>
  curves
    .map((curve) => polylineOf(curve, 720))
    .flatMap((points) => points.slice(1).map((p, i): Chord => [points[i], p]));

const lengthOf = (ink: readonly Chord[]): number => ink.reduce((sum, [a, b]) => sum + distance(a, b), 0);

function gap(p: Vec, [a, b]: Chord): number {
  const along = minus(b, a);
  return distance(p, lerp(a, b, Math.min(1, Math.max(0, dot(minus(p, a), along) / (dot(along, along) || 1)))));
}

const gapToInk = (p: Vec, ink: readonly Chord[]): number => ink.reduce((least, c) => Math.min(least, gap(p, c)), 1e9);

/** Points on the rim of a mesh's shadow: where lines along x and along y first and last meet it. */
function rimOf(mesh: Mesh, { placement }: Part): Vec[] {
  const corners = Array.from(mesh.cells, (vertex): Vec => {
    const [x, y] = mapPoint(placement, vertexOf(mesh, vertex));
    return [x, y, 0];
  });
  const sides = corners.map((p, i): Chord => [p, corners[i % 3 === 2 ? i - 2 : i + 1]]);
  return [0, 1].flatMap((axis) =>
    s.division(-20.123, 20, 40).flatMap((level) => {
      const hits = sides
        .filter(([a, b]) => a[axis] < level !== b[axis] < level)
        .map(([a, b]) => lerp(a, b, (level - a[axis]) / (b[axis] - a[axis])))
        .sort((a, b) => a[1 - axis] - b[1 - axis]);
      return hits.length ? [hits[0], hits[hits.length - 1]] : [];
    }),
  );
}

const SHAPES: Record<string, () => s.Shape> = {
  box: () => s.box(12, 8, 5),
  cylinder: () => s.cylinder(6, 12),
  cone: () => s.cone(8, 14),
  frustum: () => s.coneFrustum(8, 10, 4),
  torus: () => s.torus(8, 3),
  "thick torus": () => s.torus(4, 7),
  ellipsoid: () => s.scale(s.sphere(4), [3, 2, 1]),
  "oval cone": () => s.scale(s.cone(5, 12), [2, 1, 1]),
  "oval cylinder": () => s.scale(s.cylinder(5, 12), [2, 1, 1]),
  "leaning cylinder": () => s.extrude(disc(6), [4, 3, 5]),
  "leaning tube": () => s.extrude(s.circle(8), [4, 3, 5]),
  dome: () => s.intersect(s.sphere(10), s.halfSpace([0, 0, 0], [0, 0, -1])),
  bead: () => s.subtract(s.sphere(11), s.cylinder([0, 0, -20], 4, 40)),
  capsule: () => s.union(s.cylinder(5, 10), s.sphere(5)),
  "pipe crossing": () => s.union(s.cylinder([-10, 0], 5, [10, 0]), s.cylinder([0, -10], 3, [0, 10])),
};

const TURNS: [number, Vec][] = [
  [0, [1, 0, 0]],
  [PI, [1, 0, 0]],
  [PI / 2, [1, 0, 0]],
  [PI / 2, [0, 1, 0]],
  [PI / 2, [1, 0.4, 0]],
  [PI / 4, [0, 1, 0]],
  [0.02, [1, 1, 0]],
  [1, [1, 0.4, 0]],
  [2.2, [-0.3, 1, 0.7]],
];

describe("the outline goes all the way round the shadow", () => {
  test.each(Object.keys(SHAPES))("of a %s, however it is turned", (name) => {
    for (const [angle, axis] of TURNS) {
      const part = partOf(turned(SHAPES[name](), angle, axis));
      const ink = chordsOf(kernel.outline(part));
      const gaps = rimOf(kernel.mesh(part.geometry, 96), part).map((p) => gapToInk(p, ink));
      expect(gaps.length).toBeGreaterThan(10);
      expect.soft(Math.max(...gaps), `turned by ${angle} about ${axis}`).toBeLessThan(0.1);
    }
  });
});

test("every hole on the upper side of a pierced sphere is drawn, and no rim that the shell hides", () => {
  const axes = s
    .division(0, 2 * PI, 7, false)
    .flatMap((phi) => [0.6, 1.2, 2].map((psi) => s.spherical(1, phi + psi, psi)));
  const cones = axes.map((axis) => s.cone(axis.times(12), 2, [0, 0, 0]));
  const ink = chordsOf(kernel.outline(partOf(s.subtract(s.sphere(10), s.sphere(9), cones))));
  const half = Math.atan(2 / 12);
  for (const axis of axes) {
    const side = axis.cross([0, 0, 1]).unit();
    const [x, y] = axis.times(10 * Math.cos(half)).plus(side.times(10 * Math.sin(half)));
    if (axis.z > 0) expect(gapToInk([x, y, 0], ink)).toBeLessThan(1e-3);
    else expect(gapToInk([x, y, 0], ink)).toBeGreaterThan(0.02);
  }
});

test("a line stops where it passes under the solid", () => {
  const bridge = s.union(s.box([0, 8], 30, 4, 2), s.box([10, 0, 4], 5, 20, 2), s.box([11, 9], 2, 2, 5));
  const ink = chordsOf(kernel.outline(partOf(s.move(bridge, [0, 0, 7]))));
  expect(lengthOf(ink)).toBeCloseTo(68 - 2 * 5 + 50, 2);
});

test("the silhouette of a round solid is made of true arcs", () => {
  const { curves } = kernel.outline(partOf(s.torus(8, 3)));
  const radii = curves.flat().map((segment) => (segment.kind === "arc" ? Math.hypot(...segment.u).toFixed(4) : "line"));
  expect(new Set(radii)).toEqual(new Set(["5.0000", "11.0000"]));
});

describe("no seam is drawn, and no line twice", () => {
  const lying = s.cylinder([0, 0], 5, [20, 0]);
  test.each<[string, s.Shape, number]>([
    ["a cylinder lying down", lying, 60],
    ["the same with its seam on top", turned(lying, PI / 2, [1, 0, 0]), 60],
    ["the same with its seam below", turned(lying, -PI / 2, [1, 0, 0]), 60],
    ["a cone lying down", s.cone([0, 0], 5, [12, 0]), 36],
    ["a frustum", s.coneFrustum(10, 10, 5), 30 * PI],
    ["a frustum on its head", s.coneFrustum(5, 10, 10), 20 * PI],
    ["a torus", s.torus(8, 3), 32 * PI],
    ["a sphere of two halves, askew", turned(s.sphere(10), 1, [1, 2, 0]), 20 * PI],
    ["a capsule", s.union(lying, s.sphere(5)), 50 + 5 * PI],
    ["boxes that share a face", s.union(s.box(10, 20, 5), s.box([10, 0], 10, 10, 5)), 80],
    ["a cube with a hidden cavity", s.subtract(s.box(20, 20, 20), s.sphere([10, 10, 10], 5)), 80],
    ["a cube with a hole", s.subtract(s.box(20, 20, 20), s.cylinder([10, 10], 5, 20)), 80 + 10 * PI],
  ])("on %s", (_, shape, length) => {
    expect(lengthOf(chordsOf(kernel.outline(partOf(shape))))).toBeCloseTo(length, 1);
  });
});

test.each<[Vec, number]>([
  [[1, 0, 0], 0],
  [[0, 1, 0], 1],
])("a torus stood on edge about %j shows only its rim, wherever its seams are", (axis, along) => {
  for (const angle of [PI / 2, -PI / 2]) {
    const spine = [-8, 8].map((end): Vec => (along ? [0, end, 0] : [end, 0, 0]));
    const ink = chordsOf(kernel.outline(partOf(turned(s.torus(8, 3), angle, axis))));
    expect(lengthOf(ink)).toBeGreaterThan(32 + 6 * PI - 0.05);
    for (const [a, b] of ink) expect(gap(lerp(a, b, 0.5), [spine[0], spine[1]])).toBeCloseTo(3, 1);
  }
});

test.each([1, -1])("of a folded sheet, the upper leaf is painted last (%i)", (side) => {
  const fold = s.line([
    [0, 0, 0],
    [10, 0, 0],
    [6, 0, 3 * side],
  ]);
  const { regions } = kernel.outline(partOf(s.extrude(fold, [0, 5, 0])));
  const starts = regions.map(([loop]) => Math.round(boxOfPath(loop).min[0]) + 0);
  expect(starts).toEqual(side > 0 ? [0, 6] : [6, 0]);
});
