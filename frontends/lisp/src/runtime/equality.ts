import { Ratio, WholeFloat } from "../numbers/tower.ts";
import { Hash } from "./hash.ts";
import { Struct } from "./structs.ts";
import { Opaque, Pair, type Value } from "./values.ts";

export function isEqv(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof WholeFloat) return b instanceof WholeFloat && Object.is(a.value, b.value);
  if (a instanceof Ratio) return b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator;
  return Number.isNaN(a) && Number.isNaN(b);
}

export function isEqual(a: Value, b: Value): boolean {
  for (; a instanceof Pair && b instanceof Pair; a = a.cdr, b = b.cdr) {
    if (!isEqual(a.car, b.car)) return false;
  }
  if (isEqv(a, b)) return true;
  if (typeof a !== "object") return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  if (a instanceof Struct)
    return b instanceof Struct && a.type === b.type && a.type.transparent && isEqual(a.fields, b.fields);
  if (a instanceof Hash) return b instanceof Hash && sameEntries(a, b);
  return a instanceof Opaque && a.equals(b);
}

function sameEntries(a: Hash, b: Hash): boolean {
  if (a.mutable !== b.mutable || a.size !== b.size) return false;
  return a.entries().every(({ key, value }) => b.find(key) && isEqual(value, b.find(key)?.value));
}
