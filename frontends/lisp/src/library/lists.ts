import { currentRun } from "@stele/core";
import { real, sameNumber } from "../numbers/arithmetic.ts";
import { atEnd, index, items, natural, pair } from "../runtime/checks.ts";
import { expected } from "../runtime/faults.ts";
import { constants, keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import { printed } from "../runtime/printer.ts";
import type { Keywords } from "../runtime/procedures.ts";
import { complaint, contractViolation, type Wording } from "../runtime/racket-messages.ts";
import { RangeCursor } from "../runtime/sequences.ts";
import { isList, ListBuilder, listOf, Pair, type Value, values } from "../runtime/values.ts";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/** Every way to spell `length` letters with a and d. */
function paths(length: number): string[] {
  return length === 0 ? [""] : paths(length - 1).flatMap((path) => [`a${path}`, `d${path}`]);
}

/** Racket's contract for a value that has this path. */
function shapeOf(path: string): string {
  const around = (inner: string, step: string) =>
    step === "a" ? `(cons/c ${inner} any/c)` : `(cons/c any/c ${inner})`;
  return [...path.slice(1)].reduce(around, "pair?");
}

function following(path: string): (value: Value) => Value {
  return (start) => {
    let value = start;
    for (let i = path.length - 1; i >= 0; i--) {
      if (!(value instanceof Pair))
        return expected(`a list that has a c${path}r`, start, contractViolation(shapeOf(path), start));
      value = path[i] === "a" ? value.car : value.cdr;
    }
    return value;
  };
}

function tooShort(list: Value, count: number): never {
  const wanted = count === 1 ? "a list that is not empty" : `a list of at least ${count} elements`;
  return expected(wanted, list, (who) => shortness(who, list, count)(who));
}

/** Racket words a list's being too short in four ways. */
function shortness(who: string, list: Value, count: number): Wording {
  if (who === "list-ref" || who === "list-tail") {
    const position = who === "list-ref" ? count - 1 : count;
    return complaint("index too large for list", () => [
      ["index", `${position}`],
      ["in", printed(list)],
    ]);
  }
  if (ORDINALS.indexOf(who) > 0) return complaint("list contains too few elements", () => [["list", printed(list)]]);
  const isCounted = /take|drop|split/.test(who);
  return contractViolation(isCounted ? `a list with at least ${count} elements` : "a list that is not empty", list);
}

function drop(list: Value, count: number, needed = count): Value {
  let rest = list;
  for (let i = 0; i < count; i++) rest = rest instanceof Pair ? rest.cdr : tooShort(list, needed);
  return rest;
}

function take(list: Value, count: number): Value {
  const taken = new ListBuilder();
  for (let i = 0, rest = list; i < count; i++, rest = (rest as Pair).cdr) {
    taken.push(rest instanceof Pair ? rest.car : tooShort(list, count));
  }
  return taken.finish();
}

function elementAt(list: Value, position: number): Value {
  const rest = drop(list, position, position + 1);
  return rest instanceof Pair ? rest.car : tooShort(list, position + 1);
}

export function lengthOf(list: Value): number {
  let count = 0;
  let rest = list;
  for (; rest instanceof Pair; rest = rest.cdr) count++;
  return rest === null ? count : expected("a list", list);
}

/** How many elements come before the last `count`. */
function beforeLast(list: Value, count: Value): number {
  const before = lengthOf(list) - natural(count);
  return before >= 0 ? before : tooShort(list, natural(count));
}

function lastPair(list: Value): Pair {
  let last = pair(list);
  while (last.cdr instanceof Pair) last = last.cdr;
  return last;
}

export function reversed(list: Value): Value {
  let result: Value = null;
  let rest = list;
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
  return lists.length === 0 ? null : result.finish(lists[lists.length - 1]);
}

/** The atoms in a tree of pairs. */
export function leavesOf(tree: Value, found: Value[] = []): Value[] {
  let rest = tree;
  for (; rest instanceof Pair; rest = rest.cdr) {
    if (rest.car instanceof Pair) leavesOf(rest.car, found);
    else if (rest.car !== null) found.push(rest.car);
  }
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

function between(keywords: Keywords, list: Value, separator: Value): Value {
  const all = items(list);
  const splices = (keywords.get("splice?") ?? false) !== false;
  const parts = (value: Value) => (splices ? items(value) : [value]);
  const gap = (i: number) =>
    i === all.length - 1 && keywords.has("before-last") ? keywords.get("before-last") : separator;
  const middle = all.flatMap((item, i) => (i === 0 ? [item] : [...parts(gap(i)), item]));
  return listOf([...items(keywords.get("before-first") ?? null), ...middle], keywords.get("after-last") ?? null);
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
    "last-pair list": lastPair,
    "take list count": (list, count) => take(list, natural(count)),
    "drop|list-tail list count": (list, count) => drop(list, natural(count)),
    "take-right list count": (list, count) => drop(list, beforeLast(list, count)),
    "drop-right list count": (list, count) => take(list, beforeLast(list, count)),
    "split-at list count": (list, count) => values([take(list, natural(count)), drop(list, natural(count))]),
    "split-at-right list count": (list, count) =>
      values([take(list, beforeLast(list, count)), drop(list, beforeLast(list, count))]),
    "shuffle list": shuffled,
  }),
  ...keywordPrimitives({ "add-between list value #:before-first #:before-last #:after-last #:splice?": between }),
];
