import { readdirSync } from "node:fs";
import { homedir } from "node:os";

export const withHome = (path: string): string => path.replace(/^~(?=\/)/, homedir);

/** What the end of `typed` could become, and that end: a command, a file's name or a Lisp name. */
export function completions(typed: string, names: readonly string[], commands: readonly string[]): [string[], string] {
  const startingWith = (start: string, all: readonly string[]): [string[], string] => [
    [...new Set(all.filter((each) => each.startsWith(start)))].sort(),
    start,
  ];
  if (/^\s*,\w*$/.test(typed)) return startingWith(typed.trim(), commands);
  const path = /(?:^\s*,(?:load|save)\s(?:.*\s)?"?|\((?:load|require)\s+")([^\s"]*)$/.exec(typed)?.[1];
  if (path !== undefined) return startingWith(path, filesBeside(path));
  const name = /[^\s()[\]{}"'`,;]*$/.exec(typed)?.[0] ?? "";
  return startingWith(name, name ? names : []);
}

function filesBeside(path: string): string[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  try {
    return readdirSync(withHome(folder) || ".", { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") || path.startsWith(`${folder}.`))
      .map((file) => folder + file.name + (file.isDirectory() ? "/" : ""));
  } catch {
    // There is no such folder, so nothing to offer.
    return [];
  }
}
