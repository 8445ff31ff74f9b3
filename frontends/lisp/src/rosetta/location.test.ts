import { expect, test } from "vitest";
import { expectLocation, failureOf, outputOf } from "../testing/scripts.ts";

const { SQRT2, SQRT1_2 } = Math;

test.each<[string, number[]]>([
  ["(yz 1 2)", [0, 1, 2]],
  ["(z)", [0, 0, 1]],
  ["uxz", [1, 0, 1]],
  ["(pol 2 pi/4)", [SQRT2, SQRT2, 0]],
  ["(sph 2 pi/2 pi/3)", [0, Math.sqrt(3), 1]],
  ["(+cyl (xyz 1 1 1) 2 pi 3)", [-1, 1, 4]],
  ["(p+v (x 1) (-vy 2))", [1, -2, 0]],
  ["(/c (-c (xy 5 4) (*c (uxy) 2)) 2)", [1.5, 1, 0]],
  ["(v*v (vx) (uy))", [0, 0, 1]],
  ["(unitize (xy 3 3))", [SQRT1_2, SQRT1_2, 0]],
  ["(intermediate-point (u0) (xyz 4 8 12) 1/4)", [1, 2, 3]],
  ["(+xy (loc-from-o-phi (xy 1 1) pi/2) 2 1)", [0, 3, 0]],
  // Along +z, Rosetta's frame is a quarter turn from the world's.
  ["(+xy (loc-from-o-vz (u0) (vz)) 1 2)", [-2, 1, 0]],
  ["(+xyz (loc-from-o-vz (z 1) (vx 5)) 1 2 3)", [3, 1, 3]],
  ["(+xyz (loc-from-o-vx-vy (u0) (vy 2) (vxyz 0 1 1)) 1 2 3)", [3, 1, 2]],
  ["(+xz (loc-from-pts (z 1) (xz 2 1) (xyz 2 2 1) (u0)) 1 1)", [1, 0, 2]],
  ["(+xz (loc-from-pts (u0) (x 2) (y 2) (z 1)) 1 1)", [0, 1, -1]],
  ["(+z (loc-from-o-p/v (x 1) (xy 1 5)) 2)", [1, 2, 0]],
  ["(uxyz (cs-from-o-vx-vy-vz (x 1) (vx 2) (vxy 1 1) (vz 3)))", [4, 1, 3]],
  ["(-uxz)", [-1, 0, -1]],
  ["(+c (x 1) (translating 5 5 5 (z-rotating pi/2 (x 2))))", [1, 2, 0]],
  ["(translating 5 0 0 (z-rotating pi/2 (scaling 2 (x 1))))", [5, 2, 0]],
  ["(with-cs (loc-from-o-phi (z 4) 0) (x 1))", [1, 0, 4]],
  ["(x 1 (translating 0 2 0 (z 4)))", [1, 2, 0]],
  ["(xy 1 1 (scaled-cs 2 3 1 (x-rotated-cs pi/2)))", [2, 0, 3]],
  ["(p+v (x 1) (vx 1 (z-rotated-cs pi/2 (translated-cs 9 9 9))))", [1, 1, 0]],
  ["(loc-in-cs (xyz 1 2 3) (scaled-cs 2 3 4 (y-rotated-cs 1)))", [1, 2, 3]],
])("%s is at %j", expectLocation);

test.each([
  ["(cx (+x (xy 1/3 0) 1/3))", "2/3"],
  ["(list (pol-rho (xy 3 4)) (pol-phi (z 2)) (sph-psi (z 2)) (xyz-r (xyz 3 4 12)))", "'(5 0 0 13)"],
  ["(list (distance (x 1) (xyz 3 3 6)) (v.v (vxy 1 2) (xy 3 4)) (vlength (p-p (x 5) (x 2))))", "'(7 11 3)"],
  ["(cx (+x (loc-from-o-phi (xy 5 5) 1) 2))", "2"],
  ["(cx (loc-in (x 7) (x 1 (translated-cs 5 0 0))))", "2.0"],
  ["(scaling 2 (distance (u0) (x 3)))", "6.0"],
  ["(list (=c? (x 1) (x 1.0)) (equal? (xy 1 2) (xy 1 2)) (vec? (x)) (loc? (vx)))", "'(#t #t #f #t)"],
])("%s is %s", async (text, expected) => {
  expect(await outputOf(text)).toBe(expected);
});

test.each([
  "(unitize (u0))",
  "(loc-from-o-vz (u0) (vz 0))",
  "(loc-from-o-vx-vy (u0) (vx) (vx 2))",
  "(scaled-cs 1 0 1)",
])("%s has no meaning", async (text) => {
  expect((await failureOf(text)).places).toEqual(["1:1"]);
});

test("a location in a system of its own also prints where it is in the world", async () => {
  expect(await outputOf("(+x (loc-from-o-phi (xy 1 2) 0) 3)")).toBe("#<xyz 3 0 0, in the world 4.0 2.0 0.0>");
});
