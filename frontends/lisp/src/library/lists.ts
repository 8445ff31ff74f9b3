import { currentRun } from "@stele/core";
import { real, sameNumber } from "../numbers/arithmetic.ts";
import { atEnd, index, items, natural, pair } from "../runtime/checks.ts";
import { expected } from "../runtime/faults.ts";
import { constants, type Library, primitives } from "../runtime/primitives.ts";
import { RangeCursor } from "../runtime/sequences.ts";
import { isList, ListBuilder, listOf, Pair, type Value, values } from "../runtime/values.ts";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/** Every way to spell `length` letters with a and d. */
function paths(length: number): string[] {
  return length === 0 ? [""] : paths(length - 1).flatMap((path) => [`a${path}`, `d${path}`]);
}

function following(path: string): (value: Value) => Value {
  return (start) => {
    let value = start;
    for (let i = path.length - 1; i >= 0; i--) {
      if (!(value instanceof Pair)) return expected(`a list that has a c${path}r`, start);
      value = path[i] === "a" ? value.car : value.cdr;
    }
    return value;
  };
}

function tooShort(list: Value, count: number): never {
  return expected(count === 1 ? "a list that is not empty" : `a list of at least ${count} elements`, list);
}

function drop(list: Value, count: number, needed = count): Value {
  let rest = list;
  for (let i = 0; i < count; i++) rest = rest instanceof Pair ? rest.cdr : tooShort(list, needed);
  return rest;
}

function take(list: Value, count: number): Value {
  const taken: Value[] = [];
  for (let rest = list; taken.length < count; rest = (rest as Pair).cdr) {
    taken.push(rest instanceof Pair ? rest.car : tooShort(list, count));
  }
  return listOf(taken);
}

function elementAt(list: Value, position: number): Value {
  const rest = drop(list, position, position + 1);
  return rest instanceof Pair ? rest.car : tooShort(list, position + 1);
}

function lengthOf(list: Value): number {
  let [count, rest] = [0, list];
  for (; rest instanceof Pair; rest = rest.cdr) count++;
  return rest === null ? count : expected("a list", list);
}

/** How many elements come before the last `count`. */
function beforeLast(list: Value, count: Value): number {
  const before = lengthOf(list) - natural(count);
  return before >= 0 ? before : tooShort(list, natural(count));
}

function reversed(list: Value): Value {
  let [result, rest]: Value[] = [null, list];
  for (; rest instanceof Pair; rest = rest.cdr) result = new Pair(rest.car, result);
  return rest === null ? result : expected("a list", list);
}

export function appendAll(lists: readonly Value[]): Value {
  const result = new ListBuilder();
  for (let i = 0; i < lists.length - 1; i++) {
    let rest = lists[i];
    for (; rest instanceof Pair; rest = rest.cdr) result.push(rest.car);
    atEnd(rest, lists[i]);
  }
  return result.finish(lists.at(-1));
}

/** The atoms in a tree of pairs. */
export function leavesOf(tree: Value, found: Value[] = []): Value[] {
  let rest = tree;
  for (; rest instanceof Pair; rest = rest.cdr) leavesOf(rest.car, found);
  if (rest !== null) found.push(rest);
  return found;
}

/** The arguments of `range` and `in-range`, as a start, an end and a step. */
export function rangeOf(args: readonly Value[]): ConstructorParameters<typeof RangeCursor> {
  const [start, end, step = 1] = (args.length === 1 ? [0, ...args] : args).map(real);
  return [start, end, step];
}

function range(...args: Value[]): Value {
  const [start, end, step] = rangeOf(args);
  if (sameNumber(step, 0)) expected("a step other than zero", step);
  const found = new ListBuilder();
  for (const cursor = new RangeCursor(start, end, step); cursor.advance(); ) found.push(cursor.value);
  return found.finish();
}

function shuffled(list: Value): Value {
  const all = items(list);
  for (let i = all.length - 1; i > 0; i--) {
    const j = currentRun().nextRandom() % (i + 1);
    [all[i], all[j]] = [all[j], all[i]];
  }
  return listOf(all);
}

function product(lists: readonly Value[]): Value {
  const extend = (rests: Value[], list: Value) =>
    items(list).flatMap((item) => rests.map((rest) => new Pair(item, rest)));
  return listOf(lists.reduceRight(extend, [null]));
}

export const LISTS: Library = [
  ...constants({ null: null, empty: null }),
  ...[2, 3, 4].flatMap(paths).flatMap((path) => primitives({ [`c${path}r pair`]: following(path) })),
  ...ORDINALS.flatMap((name, i) => primitives({ [`${name} list`]: (list) => elementAt(list, i) })),
  ...primitives({
    "cons first rest": (car, cdr) => new Pair(car, cdr),
    "car pair": (value) => pair(value).car,
    "cdr pair": (value) => pair(value).cdr,
    "rest list": (list) => drop(list, 1),
    "pair?|cons? value": (value) => value instanceof Pair,
    "null?|empty? value": (value) => value === null,
    "list? value": isList,
    "list value ...": (...args) => listOf(args),
    "list* value value ...": (...args) => listOf(args.slice(0, -1), args.at(-1)),
    "make-list count value": (count, value) => listOf(new Array(natural(count)).fill(value)),
    "range start-or-end [end step]": range,
    "length list": lengthOf,
    "reverse list": reversed,
    "append list ...": (...lists) => appendAll(lists),
    "append* lists lists ...": (...args) => appendAll([...args.slice(0, -1), ...items(args.at(-1))]),
    "flatten tree": (tree) => listOf(leavesOf(tree)),
    "list-ref list index": (list, position) => elementAt(list, natural(position)),
    "list-set list index value": (list, position, value) =>
      listOf(items(list).with(index(position, lengthOf(list) - 1), value)),
    "last list": (list) => elementAt(list, beforeLast(list, 1)),
    "last-pair list": (list) => drop(list, beforeLast(list, 1)),
    "take list count": (list, count) => take(list, natural(count)),
    "drop|list-tail list count": (list, count) => drop(list, natural(count)),
    "take-right list count": (list, count) => drop(list, beforeLast(list, count)),
    "drop-right list count": (list, count) => take(list, beforeLast(list, count)),
    "split-at list count": (list, count) => values([take(list, natural(count)), drop(list, natural(count))]),
    "split-at-right list count": (list, count) =>
      values([take(list, beforeLast(list, count)), drop(list, beforeLast(list, count))]),
    "add-between list value": (list, value) =>
      listOf(items(list).flatMap((item, i) => (i === 0 ? [item] : [value, item]))),
    "cartesian-product list ...": (...lists) => product(lists),
    "shuffle list": shuffled,
  }),
];
