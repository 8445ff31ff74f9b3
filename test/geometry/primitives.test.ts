import * as s from "@stele/core/words";
import { FLAT, onBothKernels, refusals } from "../testing/kernels.ts";

const { PI, sqrt } = Math;
const ELLIPSE_2_BY_1 = 9.688448220547675;
const disc = (r) => s.surface(s.circle(r));

// biome-ignore format: one case a line
onBothKernels({
  "a shallow segment of a circle": [() => s.surface(s.arc(100, -0.05, 0.1), s.line([s.polar(100, -0.05), s.polar(100, 0.05)])), { area: 5000 * (0.1 - Math.sin(0.1)) }],
  "a shallow dome": [() => s.paraboloid(30, 1), { volume: 450 * Math.PI }],
  "a box that extends backwards": [() => s.box(-2, 3, -4), { volume: 24, skin: 52, bounds: [[-2, 0, -4], [0, 3, 0]] }, FLAT],
  "a box of no height": [() => s.box(2, 3, 0), { area: 6 }, FLAT],
  "a box of no width": [() => s.box(0, 3, 4), { area: 12 }, FLAT],
  "a box of no size": [() => s.box(0, 0, 0), { points: 1 }],
  "a cylinder between two points": [() => s.cylinder([1, 1, 1], 2, [4, 5, 1]), { volume: 20 * PI, skin: 28 * PI }],
  "a cylinder of no radius": [() => s.cylinder(0, 3), { length: 3 }],
  "a cone of no height": [() => s.cone(2, 0), { area: 4 * PI }],
  "a cone that points down": [() => s.cone(3, -4), { volume: 12 * PI, skin: 24 * PI, bounds: [[-3, -3, -4], [3, 3, 0]] }],
  "a frustum": [() => s.coneFrustum(2, 3, 1), { volume: 7 * PI, skin: 5 * PI + 3 * PI * sqrt(10) }],
  "a torus": [() => s.torus(3, 1), { volume: 6 * PI * PI, skin: 12 * PI * PI }],
  "a torus with no hole": [() => s.torus(1, 1), { volume: 2 * PI * PI }],
  "a torus that meets itself": [() => s.torus(1, 2), { volume: (16 * PI * PI) / 3 + 6 * sqrt(3) * PI }],
  "a torus with no tube": [() => s.torus(2, 0), { length: 4 * PI }],
  "a clockwise arc": [() => s.arc(2, 0, -PI / 2), { length: PI, bounds: [[0, -2, 0], [2, 0, 0]] }],
  "an island in a hole": [() => s.surface(s.circle(1), s.circle(3), s.circle(2)), { area: 6 * PI }],
  "a hole that touches its outline": [() => s.surface(s.circle(2), s.circle([1, 0], 1)), { area: 3 * PI }],
  "an outline in loose pieces": [() => s.surface(s.line([[1, 0], [-1, 0]]), s.arc(1, 0, PI)), { area: PI / 2 }],
  "an ellipse's length": [() => s.scale(s.circle(1), [2, 1, 1]), { length: ELLIPSE_2_BY_1 }],
  "an elliptical cylinder's skin": [() => s.scale(s.cylinder(1, 3), [2, 1, 1]), { volume: 6 * PI, skin: 4 * PI + 3 * ELLIPSE_2_BY_1 }],
  "a mirrored cone": [() => s.mirror(s.cone(1, 3), [0, 0, 0], [0, 0, 1]), { volume: PI, bounds: [[-1, -1, -3], [1, 1, 0]] }],
  "a slanted extrusion": [() => s.extrude(disc(1), [2, 0, -3]), { volume: 3 * PI, bounds: [[-1, -1, -3], [3, 1, 0]] }],
  "an extrusion along the shape's own z": [() => s.extrude(s.rotate(disc(1), PI / 2, [0, 0], [0, 1, 0]), 2), { volume: 2 * PI, bounds: [[0, -1, -1], [2, 1, 1]] }],
  "a circle extruded within its plane": [() => s.extrude(s.circle(1), [3, 0]), { area: 6 + PI }],
  "an extruded point": [() => s.extrude(s.point([1, 1]), [0, 3, 4]), { length: 5 }],
  "a part aligned to another": [() => s.align(s.sphere(1), { z: "max" }, s.box(1, 1, 9)), { volume: (4 * PI) / 3, bounds: [[-1, -1, 7], [1, 1, 9]] }],
});

// biome-ignore format: one case a line
refusals({
  "a negative radius": [() => s.sphere(-1), /sphere: radius must be zero or more/],
  "NaN": [() => s.box(1, 0 / 0, 1), /dy must be a finite number, not NaN/],
  "a missing argument": [() => s.cylinder(1), /top is missing/],
  "an argument too many": [() => s.deg(1, 2), /at most 1 argument/],
  "a location for a shape": [() => s.union(s.xy(1, 2)), /must be a shape/],
  "an open outline": [() => s.surface(s.line([[0, 0], [3, 0], [3, 4]])), /open.* 5 apart/],
  "a warped outline": [() => s.surface(s.polygon([[0, 0], [1, 0], [1, 1, 0.5], [0, 1]])), /not flat: it strays/],
  "a bow tie": [() => s.surface(s.polygon([[0, 0], [2, 2], [2, 0], [0, 2]])), /itself at \[1, 1, 0\]/],
  "outlines that cross": [() => s.surface(s.circle(1), s.circle([1, 0], 1)), /crosses another/],
  "a misspelt colour": [() => s.tag(s.sphere(1), { color: "tael" }), /color must be a colour/],
  "a scale of zero": [() => s.scale(s.sphere(1), 0), /other than zero/],
  "an unbounded model": [() => s.complement(s.sphere(1)), /unbounded/],
});
