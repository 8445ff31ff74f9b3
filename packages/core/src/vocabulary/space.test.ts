import { expect, test } from "vitest";
import { startRun } from "../run.ts";
import * as s from "./index.ts";

test("polar, cylindrical and spherical terms give the same points", () => {
  expect([...s.polar(2, s.deg(90))]).toEqual([0, 2, 0]);
  expect([...s.cylindrical(2, s.deg(180), 3)]).toEqual([-2, 0, 3]);
  const p = s.spherical(5, 1, 0.4);
  for (const [got, wanted] of [
    [p.norm(), 5],
    [p.phi, 1],
    [p.psi, 0.4],
  ])
    expect(got).toBeCloseTo(wanted, 12);
});

test("a frame makes x perpendicular to z, and converts both ways", () => {
  const frame = s.frame({ origin: [1, 2, 3], z: [0, -2, 0], x: [1, 1, 0] });
  expect([...frame.toWorld([1, 2, 3])]).toEqual([2, -1, 5]);
  expect([...frame.toLocal([2, -1, 5])]).toEqual([1, 2, 3]);
});

test("a division ends exactly on its end, or leaves it out", () => {
  expect(s.division(0.1, 0.7, 3).at(-1)).toBe(0.7);
  expect(s.division(0, 6, 3, false)).toEqual([0, 2, 4]);
});

test("every run draws Park and Miller's numbers from the same seed", () => {
  for (const _ of [1, 2]) {
    startRun();
    expect(s.random()).toBe(207482415 / 2147483647);
  }
});
