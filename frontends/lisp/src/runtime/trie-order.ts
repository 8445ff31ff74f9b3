// Racket keeps an immutable table as a trie on its keys' hash codes, four bits to a level, and lists it in that order.
import type { Entry } from "./hash.ts";
import { Char, Sym, type Value } from "./values.ts";

/** `for` and `hash-keys` take a node's keys first; `hash-map`, `hash-values` and their kin take its branches first. */
export type Walk = "keys first" | "branches first";

const CODE_BITS = 60;
const symbolCodes = new WeakMap<Sym, bigint>();

function codeOfSymbol(key: Sym): bigint {
  const mix = (code: bigint, letter: string) => {
    const spread = BigInt.asUintN(64, (code + BigInt(letter.codePointAt(0) ?? 0)) * 1025n);
    return spread ^ (spread >> 6n);
  };
  const letters = [...key.name];
  const code = symbolCodes.get(key) ?? letters.reduce(mix, BigInt(letters.length + 401887359));
  symbolCodes.set(key, code);
  return code;
}

const hasCode = ({ key }: Entry): boolean => Number.isInteger(key) || key instanceof Sym || key instanceof Char;

function digitOf(key: Value, shift: number): number {
  if (key instanceof Sym) return Number((codeOfSymbol(key) >> BigInt(shift)) & 15n);
  const code = key instanceof Char ? (key.text.codePointAt(0) ?? 0) : (key as number);
  return Math.floor(code / 2 ** shift) & 15;
}

function walked(entries: Entry[], walk: Walk, shift: number): Entry[] {
  if (shift >= CODE_BITS) return entries;
  const slots = Array.from({ length: 16 }, (): Entry[] => []);
  for (const entry of entries) slots[digitOf(entry.key, shift)].push(entry);
  const keys = slots.flatMap((slot) => (slot.length === 1 ? slot : []));
  const branches = slots.flatMap((slot) => (slot.length > 1 ? walked(slot, walk, shift + 4) : []));
  return walk === "keys first" ? keys.concat(branches) : branches.concat(keys);
}

/** Racket's order, if all keys are integers, symbols or characters. Otherwise the order given. */
export function inTrieOrder(entries: Entry[], walk: Walk): Entry[] {
  return entries.every(hasCode) ? walked(entries, walk, 0) : entries;
}
