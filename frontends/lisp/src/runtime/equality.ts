import { Ratio, WholeFloat } from "../numbers/tower.ts";
import { Hash, HashSet } from "./hash.ts";
import { Struct } from "./structs.ts";
import { Box, MutablePair, MutableString, Opaque, Pair, type Value } from "./values.ts";

export function isEqv(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof WholeFloat) return b instanceof WholeFloat && Object.is(a.value, b.value);
  if (a instanceof Ratio) return b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator;
  return Number.isNaN(a) && Number.isNaN(b);
}

export function isEqual(a: Value, b: Value): boolean {
  for (; a !== b && a instanceof Pair && b instanceof Pair; a = a.cdr, b = b.cdr) {
    if (!isEqual(a.car, b.car)) return false;
  }
  if (isEqv(a, b)) return true;
  if (b instanceof MutableString) return isEqual(b.text, a);
  return typeof a === "object" && sameContents(a, b);
}

function sameContents(a: Value, b: Value): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  if (a instanceof Struct) return b instanceof Struct && a.type === b.type && sameFields(a, b);
  if (a instanceof Hash) return b instanceof Hash && sameEntries(a, b);
  if (a instanceof HashSet) return b instanceof HashSet && sameEntries(a.table, b.table);
  if (a instanceof Box) return b instanceof Box && isEqual(a.content, b.content);
  if (a instanceof MutablePair) return b instanceof MutablePair && isEqual(a.car, b.car) && isEqual(a.cdr, b.cdr);
  return a instanceof MutableString ? a.text === b : a instanceof Opaque && a.equals(b);
}

function sameFields(a: Struct, b: Struct): boolean {
  return a.type.equality?.(a, b) ?? (a.type.transparent && isEqual(a.fields, b.fields));
}

function sameEntries(a: Hash, b: Hash): boolean {
  if (a.mutable !== b.mutable || a.comparison !== b.comparison || a.size !== b.size) return false;
  return a.entries().every(({ key, value }) => b.find(key) && isEqual(value, b.find(key)?.value));
}
