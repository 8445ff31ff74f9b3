import { expected } from "./faults.ts";
import { Char, Pair, Sym, type Value } from "./values.ts";

// Each gives its argument back with a narrower type, or complains in the name of the procedure being called.

export function pair(value: Value): Pair {
  return value instanceof Pair ? value : expected("a pair", value);
}

/** The elements of a list. */
export function items(list: Value): Value[] {
  const found: Value[] = [];
  let rest = list;
  for (; rest instanceof Pair; rest = rest.cdr) found.push(rest.car);
  return rest === null ? found : expected("a list", list);
}

/** Checks that a walk along `list` has stopped at its end. */
export function atEnd(rest: Value, list: Value): void {
  if (rest !== null) expected("a list", list);
}

export function natural(value: Value): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  return expected("an exact integer of 0 or more", value);
}

/** An index from 0 to `last`. */
export function index(value: Value, last: number): number {
  if (natural(value) <= last) return value as number;
  return expected(last < 0 ? "something to index into, not an empty one" : `an index from 0 to ${last}`, value);
}

export function text(value: Value): string {
  return typeof value === "string" ? value : expected("a string", value);
}

export function symbolName(value: Value): string {
  return value instanceof Sym ? value.name : expected("a symbol", value);
}

export function character(value: Value): string {
  return value instanceof Char ? value.text : expected("a character", value);
}

export function vector(value: Value): Value[] {
  return Array.isArray(value) ? value : expected("a vector", value);
}
