import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT } from "./testing/project.ts";

const example = (name: string) => join(ROOT, "examples", name);

test.each(readdirSync(example(".")))("%s becomes STEP and a drawing without a warning", async (name) => {
  const project = new Project();
  const { status, stderr } = await project.stele("run", example(name), "-o", "a.step", "-o", "a.svg");
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("warning");
  expect(project.text("a.step")).toContain("ADVANCED_FACE");
  expect(project.text("a.svg")).toContain("<path");
});

test("the pierced sphere is its shell, less the share that each cone takes", async () => {
  const { volume, solids } = await new Project().measure(example("pierced-sphere.ts"), "-b", "occt", "-p", "holes=16");
  const share = (1 - Math.cos(Math.atan(1.35 / 4))) / 2;
  expect(solids).toBe(1);
  expect(volume / ((4 / 3) * Math.PI * (50 ** 3 - 46 ** 3))).toBeCloseTo(1 - 16 * share, 5);
});

test("the symmetric difference leaves out what its operands share", async () => {
  const { length, area } = await new Project().measure(
    example("symmetric-difference.ts"),
    "-b",
    "occt",
    "-p",
    "shift=20",
  );
  const lens = 400 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);
  expect(length).toBeCloseTo((2 / 3) * 40 * Math.PI, 5);
  expect(area).toBeCloseTo(2 * (400 * Math.PI - lens), 4);
});

test("the footbridge's deck is its section times its way, by Pappus's theorem", async () => {
  const { groups } = await new Project().measure(
    example("footbridge.rkt"),
    "-b",
    "occt",
    "-p",
    "span=40",
    "--by",
    "layer",
  );
  const [width, radius] = [3.6, 20 / Math.sin(0.5)];
  expect(groups.Deck.volume).toBeCloseTo((0.12 * width + (0.5 * (width + 0.8)) / 2) * radius, 4);
});

test("the twisting tower's floor area is that of its plan, scaled storey by storey", async () => {
  const { report } = await new Project().measure(example("twisting-tower.ts"), "-b", "three", "-p", "storeys=8");
  const girths = Array.from({ length: 8 }, (_, i) => 1 + 0.5 * (i / 8) - 0.85 * (i / 8) ** 2);
  const plan = 30 ** 2 - (4 - Math.PI) * 7 ** 2;
  expect(report["floor area"]).toBeCloseTo(plan * girths.reduce((sum, girth) => sum + girth ** 2, 0), 6);
});
