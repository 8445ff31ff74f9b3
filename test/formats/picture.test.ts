import { decode } from "fast-png";
import { expect, test } from "vitest";
import * as s from "../../dist/index.js";
import { Project } from "../testing/project.ts";

function opened(bytes) {
  const { width, height, data } = decode(bytes);
  const at = (x, y) => [...data.subarray(3 * (y * width + x), 3 * (y * width + x + 1))];
  const all = Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)));
  return { width, height, at, count: (holds) => all.filter(holds).length };
}

async function picture(shapes, camera, size = [100, 100]) {
  const model = await s.build(shapes);
  const bytes = await model.export("png", { size, camera });
  model.dispose();
  return { ...opened(bytes), warnings: model.warnings };
}

const isRed = ([r, g, b]) => r > g + 60 && r > b + 60;
const isBlue = ([r, g, b]) => b > r + 60 && b > g + 60;
const red = (shape) => s.tag(shape, { color: "red" });
const blue = (shape) => s.tag(shape, { color: "blue" });
/** A lens of 36 mm sees as wide as it is far. */
const NORTHWARDS = { position: [0, -10, 0], target: [0, 0, 0], lens: 36 };

test("a face lands where perspective puts it, with east to the right and z up", async () => {
  const { at, count } = await picture(red(s.box([1, 0, 1], 3, 0, 2)), NORTHWARDS);
  expect(count(isRed)).toBe(30 * 20);
  expect([at(60, 20), at(89, 39), at(59, 20), at(60, 40)].map(isRed)).toEqual([true, true, false, false]);
});

test("what is nearer hides what is further, whichever comes first", async () => {
  const [near, far] = [red(s.sphere([0, -3], 1)), blue(s.box([-4, 0, -4], 8, 1, 8))];
  for (const shapes of [
    [near, far],
    [far, near],
  ]) {
    const { at } = await picture(shapes, NORTHWARDS);
    expect([isRed(at(50, 50)), isBlue(at(20, 20))]).toEqual([true, true]);
  }
});

test("a floor that runs on behind the camera is drawn up to the picture's edge", async () => {
  const { at } = await picture(red(s.box([-50, -50, -2], 100, 100, 1)), NORTHWARDS);
  expect([at(0, 99), at(99, 60), at(50, 45)].map(isRed)).toEqual([true, true, false]);
});

test("glass tints what is behind it", async () => {
  const [wall, pane] = [red(s.box([-4, 0, -4], 8, 1, 8)), s.tag(s.box([0, -1, -4], 4, 0.1, 8), { material: "Glass" })];
  const { at } = await picture([wall, pane], NORTHWARDS);
  expect(at(70, 50)[0]).toBeGreaterThan(at(70, 50)[2] + 40);
  expect(at(70, 50)[2]).toBeGreaterThan(at(30, 50)[2] + 40);
});

test("the sun stands behind on the left, and a post shades the floor to the right", async () => {
  const { at } = await picture(s.cylinder(0.5, 4), { position: [0, 0, 20], target: [0, 0, 0], lens: 72 });
  expect(at(70, 36)[0]).toBeLessThan(at(30, 64)[0] - 40);
});

test.each([[[120, 40]], [[40, 120]]])("without a camera the whole model fills a picture of %j", async (size) => {
  const { at, count, width, height } = await picture(red(s.sphere([500, 70, 9], 3)), undefined, size);
  expect([width, height]).toEqual(size);
  expect(count(isRed) / (Math.PI * (0.86 * 20) ** 2)).toBeCloseTo(1, 0);
  expect([at(width / 2, height / 2), at(width / 2, 0), at(0, height / 2)].map(isRed)).toEqual([true, false, false]);
});

test("curves and points show", async () => {
  const { count } = await picture([red(s.circle(1)), blue(s.point([0, 0]))]);
  expect(count(isRed)).toBeGreaterThan(200);
  expect(count(isBlue)).toBeGreaterThan(3);
});

test("a camera that looks away gets a warning", async () => {
  const { warnings } = await picture(s.box([0, -30], 1, 1, 1), NORTHWARDS);
  expect(warnings).toMatchObject([{ message: "the camera sees nothing of the model" }]);
});

const FILM = `(require rosetta/autocad) (render-dir "C:\\\\Renders") (render-size 40 30)
  (shape-color (sphere) "red") (render-view "../first") (delete-all-shapes)
  (start-film "walk") (shape-color (sphere) "blue") (save-film-frame) (save-film-frame)`;

test("--renders writes each picture of the model as it then was, in that folder alone", async () => {
  const project = new Project({ "a.rkt": FILM });
  const { status, stderr } = await project.stele("run", "a.rkt", "-b", "three", "--renders", "out");
  expect(status, stderr).toBe(0);
  expect(project.list("out")).toEqual(["first.png", "walk-frame-000.png", "walk-frame-001.png"]);
  const [first, last] = ["first", "walk-frame-001"].map((name) => opened(project.bytes(`out/${name}.png`)));
  expect([first.width, isRed(first.at(20, 15)), isBlue(last.at(20, 15))]).toEqual([40, true, true]);
});

test("without --renders no picture is written", async () => {
  const project = new Project({ "a.rkt": FILM });
  const { stderr } = await project.stele("run", "a.rkt", "-o", "a.stl");
  expect([project.list(), stderr]).toEqual([["a.rkt", "a.stl"], expect.stringContaining("--renders FOLDER")]);
});

test.each(["0x10", "big", "9000x9000"])("--size %s is wrong usage", async (size) => {
  const { status } = await new Project({ "a.rkt": "(box)" }).stele("run", "a.rkt", "-o", "a.png", "--size", size);
  expect(status).toBe(2);
});
