import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../../test/testing/project.ts";
import { writeAll } from "./files.ts";

const write = (project: Project, ...names: string[]) =>
  writeAll(names.map((name) => ({ path: project.path(name), bytes: Buffer.from("new") })));

test("a replaced file keeps its permissions, and a link to it stays a link", () => {
  const project = new Project({ "real.stl": "old" });
  chmodSync(project.path("real.stl"), 0o600);
  symlinkSync("real.stl", project.path("link.stl"));
  write(project, "link.stl");
  expect(project.text("real.stl")).toBe("new");
  expect(statSync(project.path("real.stl")).mode & 0o777).toBe(0o600);
  expect(lstatSync(project.path("link.stl")).isSymbolicLink()).toBe(true);
});

test.each([
  [["folder"], "it is a folder"],
  [["b.stl/"], "a folder's name"],
  [["a.stl/b.stl"], "is a file, not a folder"],
  [["b.stl", "b.stl/c.stl"], "it is a folder"],
  [[`${"long".repeat(100)}.stl`], "its name is too long"],
])("if one file cannot be written, none changes (%#)", (names, cause) => {
  const project = new Project({ "a.stl": "old", "folder/x": "" });
  expect(() => write(project, "a.stl", ...names)).toThrow(cause);
  expect(project.text("a.stl")).toBe("old");
  expect(project.list().filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("missing folders are made, however deep", () => {
  const project = new Project();
  write(project, "a/b/c/d.stl", "a/b/e.stl");
  expect([project.text("a/b/c/d.stl"), project.text("a/b/e.stl")]).toEqual(["new", "new"]);
});

test.runIf(process.platform === "linux")("a disk that takes no new folders is an error, even for root", () => {
  const bytes = Buffer.from("new");
  expect(() => writeAll([{ path: "/proc/out/a.stl", bytes }])).toThrow("cannot write /proc/out/a.stl");
});
