import { boxAround, grown } from "../space/box.ts";
import { BoxIndex } from "../space/box-index.ts";
import { distance, TOLERANCE, type Vec } from "../space/vec.ts";
import { endOf, type Path, reversePath, startOf } from "./path.ts";
import type { Segment } from "./segment.ts";

/** Joins paths end to end, turning them round where needed, into as few as their ends allow. */
export function chain(paths: readonly Path[], gap = TOLERANCE): Path[] {
  const closes = (path: Path) => distance(startOf(path), endOf(path)) <= gap;
  // End 2i is the start of path i, and end 2i + 1 its finish.
  const ends = new BoxIndex(paths.flatMap((path) => [boxAround([startOf(path)]), boxAround([endOf(path)])]));
  const used = paths.map(closes);
  const leaving = (point: Vec): Path | undefined => {
    const end = ends.meeting(grown(boxAround([point]), gap)).find((candidate) => !used[candidate >> 1]);
    if (end === undefined) return undefined;
    used[end >> 1] = true;
    return end % 2 ? reversePath(paths[end >> 1]) : paths[end >> 1];
  };
  const extended = (path: Path): Path => {
    const joined: Segment[] = [...path];
    while (!closes(joined)) {
      const next = leaving(endOf(joined));
      if (!next) break;
      for (const segment of next) joined.push(segment);
    }
    return joined;
  };
  return paths.flatMap((path, i) => {
    if (closes(path)) return [path];
    if (used[i]) return [];
    used[i] = true;
    const forwards = extended(path);
    return [closes(forwards) ? forwards : reversePath(extended(reversePath(forwards)))];
  });
}
