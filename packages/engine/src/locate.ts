// Finds the files that scripts name. Many were written on Windows, where case does not count and `\` parts a path.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { currentRun, nearestName, SteleError } from "@stele/core";

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** Whether the path starts on its author's own computer: at a drive, a shared folder or a Mac's home that is not here. */
export function isFromElsewhere(path: string): boolean {
  const root = /^(?:[a-z]:|\\\\|\/(?:Users|Volumes)\/[^/]+)/i.exec(path)?.[0];
  return root !== undefined && !(isAbsolute(path) && existsSync(root));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** macOS saves an accent apart from its letter. */
const folded = (name: string): string => name.normalize().toLowerCase();

/** An absolute path, with each part that exists only in another case respelt. */
export function asOnDisk(path: string): string {
  if (existsSync(path) || path === dirname(path)) return path;
  const [folder, name] = [asOnDisk(dirname(path)), basename(path)];
  const names = namesIn(folder);
  return join(folder, names.includes(name) ? name : (names.find((other) => folded(other) === folded(name)) ?? name));
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Where `path` may lead from `folder`, the likeliest first. A path from elsewhere is tried by its last parts. */
export function readingsOf(path: string, folder: string): string[] {
  const parts = withSlashes(path).split("/");
  const tails = isFromElsewhere(path) ? parts.slice(1).map((_, i) => parts.slice(i + 1).join("/")) : [parts.join("/")];
  return tails.filter((tail) => tails.length === 1 || !isAbsolute(tail)).map((tail) => asOnDisk(resolve(folder, tail)));
}

/** As `Host.locate`. `onMissing` hears where the file should have been, so that `--watch` can wait for it. */
export function locate(path: string, importer: string, onMissing: (file: string) => void): string {
  // Racket reads its old ending as its new one.
  const readings = [path, path.replace(/\.ss$/, ".rkt")].flatMap((name) => readingsOf(name, dirname(importer)));
  const found = readings.find(isFile);
  if (found && isFromElsewhere(path)) {
    const message = `"${path}" is on another computer, so ${found} is read in its place`;
    currentRun().warnings.push({ message, hint: "Write the path from the folder of the file that names it." });
  }
  if (found) return found;
  const wanted = readings.at(0) ?? importer;
  onMissing(wanted);
  const nearest = nearestName(basename(wanted), namesIn(dirname(wanted)));
  const isMisspelt = nearest !== undefined && nearest !== basename(wanted);
  throw new SteleError(`cannot find the file "${path}"`, {
    hint: isMisspelt ? `Did you mean ${nearest}?` : "Check the path; it is taken from this file's folder.",
  });
}
