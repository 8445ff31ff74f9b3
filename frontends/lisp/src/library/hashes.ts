import { call } from "../runtime/calls.ts";
import { items, pair } from "../runtime/checks.ts";
import { isEqual, isEqv } from "../runtime/equality.ts";
import { expected, Fault } from "../runtime/faults.ts";
import { type Entry, Hash } from "../runtime/hash.ts";
import { primitives } from "../runtime/primitives.ts";
import { brief } from "../runtime/printer.ts";
import { isProcedure, procedure } from "../runtime/procedures.ts";
import { listOf, Pair, type Value } from "../runtime/values.ts";
import { unary } from "./mapping.ts";

export function hash(value: Value): Hash {
  return value instanceof Hash ? value : expected("a hash table", value);
}

const mutable = (table: Value) =>
  hash(table).mutable ? hash(table) : expected("a mutable table, from make-hash", table);
const immutable = (table: Value) =>
  hash(table).mutable ? expected("an immutable table, from hash", table) : hash(table);

function filled(table: Hash, entries: readonly Entry[]): Hash {
  return entries.reduce((result, entry) => result.put(entry.key, entry), table);
}

function alternating(args: readonly Value[]): Entry[] {
  if (args.length % 2 === 1) expected("a value after each key", listOf(args));
  return args.flatMap((key, i) => (i % 2 === 0 ? [{ key, value: args[i + 1] }] : []));
}

function associations(list: Value = null): Entry[] {
  return items(list).map((entry) => ({ key: pair(entry).car, value: pair(entry).cdr }));
}

/** `fallback` holds what to give, or to call, when the key is absent. */
function lookUp(table: Value, key: Value, ...fallback: Value[]): Value {
  const entry = hash(table).find(key);
  if (entry) return entry.value;
  if (fallback.length > 0) return isProcedure(fallback[0]) ? call(fallback[0]) : fallback[0];
  throw new Fault(`no value found for the key ${brief(key)}`, { hint: "Give a default as the last argument." });
}

function update(table: Hash, key: Value, change: Value, fallback: Value[]): Hash {
  return table.put(key, { key, value: unary(change)(lookUp(table, key, ...fallback)) });
}

const mapEntries = (table: Value, f: Value) =>
  hash(table)
    .entries()
    .map(({ key, value }) => call(procedure(f), key, value));

export const HASHES = primitives({
  "hash? value": (value) => value instanceof Hash,
  "hash key-and-value ...": (...args) => filled(new Hash(false, isEqual), alternating(args)),
  "hasheq|hasheqv key-and-value ...": (...args) => filled(new Hash(false, isEqv), alternating(args)),
  "make-hash [pairs]": (pairs) => filled(new Hash(true, isEqual), associations(pairs)),
  "make-hasheq|make-hasheqv [pairs]": (pairs) => filled(new Hash(true, isEqv), associations(pairs)),
  "make-immutable-hash [pairs]": (pairs) => filled(new Hash(false, isEqual), associations(pairs)),
  "hash-copy table": (table) => filled(new Hash(true, hash(table).same), hash(table).entries()),
  "hash-ref table key [default]": lookUp,
  "hash-ref! table key default": (table, key, fallback) => {
    const value = lookUp(mutable(table), key, fallback);
    hash(table).put(key, { key, value });
    return value;
  },
  "hash-has-key? table key": (table, key) => hash(table).find(key) !== undefined,
  "hash-set table key value": (table, key, value) => immutable(table).put(key, { key, value }),
  "hash-set! table key value": (table, key, value) => void mutable(table).put(key, { key, value }),
  "hash-remove table key": (table, key) => immutable(table).put(key),
  "hash-remove! table key": (table, key) => void mutable(table).put(key),
  "hash-update table key procedure [default]": (table, key, f, ...fallback) =>
    update(immutable(table), key, f, fallback),
  "hash-update! table key procedure [default]": (table, key, f, ...fallback) =>
    void update(mutable(table), key, f, fallback),
  "hash-clear! table": (table) => {
    for (const { key } of mutable(table).entries()) hash(table).put(key);
  },
  "hash-count table": (table) => hash(table).size,
  "hash-empty? table": (table) => hash(table).size === 0,
  "hash-keys table": (table) =>
    listOf(
      hash(table)
        .entries()
        .map((entry) => entry.key),
    ),
  "hash-values table": (table) =>
    listOf(
      hash(table)
        .entries()
        .map((entry) => entry.value),
    ),
  "hash->list table": (table) =>
    listOf(
      hash(table)
        .entries()
        .map(({ key, value }) => new Pair(key, value)),
    ),
  "hash-map table procedure": (table, f) => listOf(mapEntries(table, f)),
  "hash-for-each table procedure": (table, f) => void mapEntries(table, f),
});
