import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { Project, script, stlVolume } from "../testing/project.ts";

const PLATE = script('units("mm");', "export default subtract(box(40, 20, 5), cylinder([10, 10], 4, 5));");
const SHELF = script(
  'export default [tag(box(1, 2, 3), { name: "side", layer: "A" }), tag(box([5, 0], 1, 2, 3), { name: "side", layer: "A" }),',
  '  tag(box([0, 0, 3], 6, 2, 1), { name: "../top", layer: "B" })];',
);

describe("stele run", () => {
  test("writes every format into folders that it makes, and the same bytes each time", async () => {
    const project = new Project({ "plate.ts": PLATE });
    const marks = {
      step: "ISO-10303-21;",
      brep: "CASCADE",
      stl: "",
      svg: "<svg",
      tex: "\\documentclass",
      tikz: "\\begin{tikzpicture}",
    };
    for (const folder of ["a", "b/c"]) {
      const flags = Object.keys(marks).flatMap((ending) => ["-o", `${folder}/plate.${ending}`]);
      expect(await project.stele("run", "plate.ts", ...flags)).toMatchObject({ status: 0, stdout: "" });
    }
    for (const [ending, mark] of Object.entries(marks)) {
      expect(project.text(`a/plate.${ending}`)).toContain(mark);
      expect(project.bytes(`a/plate.${ending}`).equals(project.bytes(`b/c/plate.${ending}`)), ending).toBe(true);
    }
  });

  test("--segments sets the facets of a turn", async () => {
    const project = new Project({ "plate.ts": PLATE });
    await project.stele("run", "plate.ts", "-o", "plate.STL", "--segments", "4");
    // The hole is a square with diagonals of 8.
    expect(stlVolume(project.bytes("plate.STL"))).toBeCloseTo((40 * 20 - 32) * 5, 2);
  });

  test("--scale sets a drawing's scale, and the summary tells it", async () => {
    const project = new Project({ "plate.ts": PLATE });
    const { stderr } = await project.stele("run", "plate.ts", "-o", "plate.svg", "--scale", "2:1", "--view", "top");
    expect(stderr).toMatch(/^Wrote plate\.svg \(.*scale 2:1/);
  });

  test("a {tag} in a name gives a file for each value, inside the folder", async () => {
    const project = new Project({ "shelf.ts": SHELF });
    await project.stele("run", "shelf.ts", "-o", "{layer}/{name}.stl");
    expect(project.list()).toEqual(["A", "B", "shelf.ts"]);
    expect(stlVolume(project.bytes("A/side.stl"))).toBeCloseTo(2 * 1 * 2 * 3);
    expect(stlVolume(project.bytes("B/_._top.stl"))).toBeCloseTo(6 * 2 * 1);
  });

  test("a misspelt {tag} is an error that offers the tags in use", async () => {
    const { status, stderr } = await new Project({ "shelf.ts": SHELF }).stele("run", "shelf.ts", "-o", "{nme}.stl");
    expect([status, stderr]).toEqual([1, expect.stringContaining("Did you mean name?")]);
  });

  test("one file named twice is written once; two that only case tells apart are refused", async () => {
    const project = new Project({ "shelf.ts": SHELF });
    expect((await project.stele("run", "shelf.ts", "-o", "a.stl", "-o", "./a.stl")).stderr).toMatch(/^Wrote [^\n]*\n$/);
    expect((await project.stele("run", "shelf.ts", "-o", "b.stl", "-o", "B.stl")).status).toBe(2);
  });

  test("without -o a named backend writes its own format, and -b beats the script", async () => {
    const project = new Project({ "in/cube.ts": script('backend("svg");', "export default box(1, 1, 1);") });
    await project.stele("run", "in/cube.ts", "-b", "three");
    expect(project.list()).toEqual(["cube.stl", "in"]);
    await project.stele("run", "in/cube.ts");
    expect(project.list()).toEqual(["cube.stl", "cube.svg", "in"]);
  });

  test("with nothing to write, it just runs the script", async () => {
    const project = new Project({ "a.ts": 'console.log("out"); console.error("err");' });
    expect(await project.stele("run", "a.ts")).toEqual({ status: 0, stdout: "out\n", stderr: "err\n" });
  });

  test("files are written even if the reader of its output goes away", async () => {
    const project = new Project({
      "a.ts": script("for (let i = 0; i < 5000; i++) console.log(i);", "export default box(1, 2, 3);"),
    });
    const run = project.start("run", "a.ts", "-o", "a.stl");
    run.child.stdout?.destroy();
    run.child.stderr?.destroy();
    expect((await run.ended).status).toBe(0);
    expect(stlVolume(project.bytes("a.stl"))).toBeCloseTo(6);
  });
});

describe("warnings", () => {
  test.each(["empty", "[]", "subtract(sphere(1), sphere(2))"])(
    "a written %s is said to be empty, once",
    async (model) => {
      const project = new Project({ "a.ts": script(`export default ${model};`) });
      const { status, stderr } = await project.stele("run", "a.ts", "-o", "a.stl", "-o", "a.step");
      expect(status).toBe(0);
      expect(stderr.match(/^a\.ts:2:\d+: warning: the model is empty/gm)).toHaveLength(1);
    },
  );

  test("a boolean that leaves something draws no warning", async () => {
    const { stderr } = await new Project({ "plate.ts": PLATE }).stele("run", "plate.ts", "-o", "a.stl");
    expect(stderr).toMatch(/^Wrote a\.stl/);
  });

  test("what a format cannot hold is named at its line", async () => {
    const project = new Project({ "a.ts": script("const ring = circle(1);", "export default [box(1, 1, 1), ring];") });
    const { status, stderr } = await project.stele("run", "a.ts", "-o", "a.stl");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^a\.ts:2:14: warning: .*1 curve/)]);
  });
});

describe("a backend of the user's own", () => {
  const mine = (body: string) =>
    `export default { name: "mine", formats: ["txt"],\n  write(format, job) { ${body} } };`;

  test("writes its own format from the exact kernel's answers", async () => {
    const project = new Project({
      "plate.ts": PLATE,
      "mine.ts": mine("return String(job.kernel.amount(job.parts[0].geometry).size);"),
    });
    await project.stele("run", "plate.ts", "-b", "./mine.ts");
    expect(Number(project.text("plate.txt"))).toBeCloseTo((40 * 20 - Math.PI * 16) * 5, 6);
  });

  test("has its errors shown at its own lines", async () => {
    const project = new Project({ "a.rkt": "(box)", "mine.ts": mine("return job.nothing.here;") });
    const { status, stderr } = await project.stele("run", "a.rkt", "-b", "./mine.ts");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^mine\.ts:2:\d+: Cannot read/)]);
  });

  test("is refused if it is no backend", async () => {
    const project = new Project({ "plate.ts": PLATE, "mine.ts": "export default 5;" });
    const { status, stderr } = await project.stele("run", "plate.ts", "-b", "./mine.ts");
    expect([status, stderr]).toEqual([2, expect.stringContaining("not a backend")]);
  });
});

describe("stele init", () => {
  test.each([
    ["model.ts", []],
    ["model.rkt", ["--lisp"]],
  ])("starts a %s that runs, and never overwrites it", async (name, flags) => {
    const project = new Project();
    expect((await project.stele("init", "new design", ...flags)).status).toBe(0);
    const { solids, volume } = await project.measure(`new design/${name}`, "-b", "occt", "-p", "bays=6");
    expect(solids).toBe(2 + 2 * 7);
    expect(volume).toBeCloseTo(14 * 8 * 0.5 + 14 * Math.PI * 0.15 ** 2 * 3, 6);
    project.write(`new design/${name}`, "my work");
    expect((await project.stele("init", "new design", ...flags)).status).toBe(2);
    expect(project.text(`new design/${name}`)).toBe("my work");
  });
});

test.each([[[]], [["run"]], [["measure"]], [["init"]]])("stele %s --help has examples", async (command) => {
  const { status, stdout } = await new Project().stele(...command, "--help");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Examples:\n {2}stele /)]);
});

test("--version is the package's", async () => {
  expect((await new Project().stele("--version")).stdout).toBe(`${manifest.version}\n`);
});
