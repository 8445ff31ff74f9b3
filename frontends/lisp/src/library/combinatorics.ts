import { items, natural } from "../runtime/checks.ts";
import { primitives } from "../runtime/primitives.ts";
import { sequenceOf } from "../runtime/sequences.ts";
import { listOf, Pair, type Value } from "../runtime/values.ts";

function product(lists: readonly Value[]): Value {
  const extend = (rests: Value[], list: Value) =>
    items(list).flatMap((item) => rests.map((rest) => new Pair(item, rest)));
  return listOf(lists.reduceRight(extend, [null]));
}

/** In Racket's order: the last place changes slowest, and takes the elements from the last to the first. */
function* permutations(all: readonly Value[], tail: Value = null): Generator<Value> {
  if (all.length === 0) yield tail;
  for (let i = all.length - 1; i >= 0; i--) yield* permutations(all.toSpliced(i, 1), new Pair(all[i], tail));
}

function* subsets(all: readonly Value[], tail: Value = null): Generator<Value> {
  yield tail;
  for (const [i, item] of all.entries()) yield* subsets(all.slice(0, i), new Pair(item, tail));
}

function* choices(all: readonly Value[], size: number): Generator<Value> {
  if (size === 0) yield null;
  for (let i = 0; size > 0 && i + size <= all.length; i++) {
    for (const rest of choices(all.slice(i + 1), size - 1)) yield new Pair(all[i], rest);
  }
}

function combinations(list: Value, size: Value = false): Iterable<Value> {
  return size === false ? subsets(items(list)) : choices(items(list), natural(size));
}

export const COMBINATORICS = primitives({
  "cartesian-product list ...": (...lists) => product(lists),
  "permutations list": (list) => listOf([...permutations(items(list))]),
  "in-permutations list": (list) => sequenceOf(() => permutations(items(list))),
  "combinations list [size]": (list, size) => listOf([...combinations(list, size)]),
  "in-combinations list [size]": (list, size) => sequenceOf(() => combinations(list, size)),
});
