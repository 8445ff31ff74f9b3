import { describe, expect, test } from "vitest";
import { Project, script } from "../testing/project.ts";

const TANGLE = "union(Array.from({ length: 2000 }, (_, i) => sphere([Math.sin(i), Math.cos(2.3 * i), i / 1000], 1)))";

const ENDLESS = [
  ["a loop", script('console.log("begun");', "for (;;);"), "a.stl"],
  ["OpenCascade", script(`export default ${TANGLE};`, 'console.log("begun");'), "a.step"],
  ["the mesh kernel", script(`export default ${TANGLE};`, 'console.log("begun");'), "a.stl"],
];

describe.each(ENDLESS)("work in %s", (_, text, output) => {
  const args = ["run", "a.ts", "-o", output, "--segments", "256"];

  test("ends when time runs out", async () => {
    const project = new Project({ "a.ts": text, [output]: "old" });
    const { status, stderr } = await project.stele(...args, "--timeout", "3");
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.ts: time ran out after 3 s")]);
    expect(project.text(output)).toBe("old");
  });

  test("ends on Ctrl-C", async () => {
    const project = new Project({ "a.ts": text, [output]: "old" });
    const run = project.start(...args);
    await run.until("stdout", "begun");
    // The pause lets the work get as far as a kernel; the outcome is the same if it has not.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    run.child.kill("SIGINT");
    expect(await run.ended).toMatchObject({ status: 130, stderr: "" });
    expect([project.list().length, project.text(output)]).toEqual([2, "old"]);
  });
});

test.each([
  ["await new Promise(() => {});", "never settles"],
  ["process.exit(0);", "process.exit(0)"],
])("a script that ends with %s is at fault", async (text, complaint) => {
  const { status, stderr } = await new Project({ "a.ts": text }).stele("run", "a.ts");
  expect([status, stderr]).toEqual([1, expect.stringContaining(complaint)]);
});
