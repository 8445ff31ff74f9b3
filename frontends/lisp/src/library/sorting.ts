import { callOnTwo } from "../runtime/calls.ts";
import { type Procedure, procedure } from "../runtime/procedures.ts";
import type { Value } from "../runtime/values.ts";

/** Merges the two runs of `from` that meet at `middle`. An element moves ahead only of those that it is less than. */
function merge(from: Value[], to: Value[], [start, middle, end]: readonly number[], isLess: Procedure): void {
  let left = start;
  let right = middle;
  for (let i = start; i < end; i++) {
    const takesRight = left === middle || (right < end && callOnTwo(isLess, from[right], from[left]) !== false);
    to[i] = from[takesRight ? right++ : left++];
  }
}

/** A stable merge sort. V8's own is slower, since it calls each comparison from outside compiled code. */
function mergeSorted(all: readonly Value[], isLess: Procedure): Value[] {
  let [from, to] = [[...all], [...all]];
  for (let width = 1; width < all.length; width *= 2) {
    for (let start = 0; start < all.length; start += 2 * width) {
      merge(from, to, [start, Math.min(start + width, all.length), Math.min(start + 2 * width, all.length)], isLess);
    }
    [from, to] = [to, from];
  }
  return from;
}

export function sorted(all: readonly Value[], isLess: Value, key?: (item: Value) => Value): Value[] {
  const checked = procedure(isLess);
  if (!key) return mergeSorted(all, checked);
  const keys = all.map(key);
  const places = mergeSorted([...all.keys()], (a, b) => callOnTwo(checked, keys[a as number], keys[b as number]));
  return places.map((place) => all[place as number]);
}
