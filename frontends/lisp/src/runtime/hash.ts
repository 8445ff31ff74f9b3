import { isReal, toDouble } from "../numbers/tower.ts";
import { isEqual, isEqv } from "./equality.ts";
import { Struct } from "./structs.ts";
import { store, trail } from "./trail.ts";
import { inTrieOrder, type Walk } from "./trie-order.ts";
import { Box, Char, MutablePair, MutableString, Opaque, Pair, Sym, type Value } from "./values.ts";

export interface Entry {
  readonly key: Value;
  readonly value: Value;
}

/** How keys are compared, as the ending of a constructor's name. The empty one is `equal?`. */
export type Comparison = "" | "eq" | "eqv";

/** Entries by the digest of their key. */
type Buckets = Map<Value, readonly Entry[]>;

/** How an older version of an immutable table differs from the next one: by one bucket. */
interface Change {
  readonly next: Hash;
  readonly digest: Value;
  readonly bucket: readonly Entry[] | undefined;
}

/**
 * A hash table. All versions of an immutable one share a single Map, which the version last used holds;
 * so a loop that adds to a table copies nothing, and going back to an old version undoes the changes since.
 */
export class Hash {
  size = 0;
  private state: Buckets | Change = new Map();

  constructor(
    readonly mutable: boolean,
    readonly comparison: Comparison = "",
  ) {}

  find(key: Value): Entry | undefined {
    const bucket = this.buckets().get(this.digest(key));
    if (bucket) for (const entry of bucket) if (this.same(entry.key, key)) return entry;
    return undefined;
  }

  /** A mutable table's are in the order that they were added. */
  entries(walk: Walk = "keys first"): Entry[] {
    const all = [...this.buckets().values()].flat();
    return this.mutable ? all : inTrieOrder(all, walk);
  }

  /** Sets a key, or without an entry removes it: in place if the table is mutable, else in a new version. */
  put(key: Value, entry?: Entry): Hash {
    const [buckets, slot] = [this.buckets(), this.digest(key)];
    const before = buckets.get(slot);
    const after = before ? before.filter((other) => !this.same(other.key, key)) : [];
    if (entry) after.push(entry);
    if (trail.undos && this.mutable) this.remember(key);
    const table = this.mutable ? this : new Hash(false, this.comparison);
    table.size = this.size + after.length - (before?.length ?? 0);
    this.state = { next: table, digest: slot, bucket: before };
    table.state = buckets;
    store(buckets, slot, after.length > 0 ? after : undefined);
    return table;
  }

  private same(a: Value, b: Value): boolean {
    return a === b || (this.comparison === "" ? isEqual(a, b) : isEqv(a, b));
  }

  /** A Map key that is the same for all keys that the table takes as one. */
  private digest(key: Value): Value {
    if (typeof key !== "object" || key instanceof Sym || key instanceof Char) return key;
    return this.comparison === "" || isReal(key) ? (outline(key) ?? key) : key;
  }

  private remember(key: Value): void {
    const [{ undos }, before] = [trail, this.find(key)];
    undos?.push(() => {
      trail.undos = undefined;
      this.put(key, before);
      trail.undos = undos;
    });
  }

  private buckets(): Buckets {
    if (this.state instanceof Map) return this.state;
    const path: Hash[] = [];
    let holder: Hash = this;
    for (; !(holder.state instanceof Map); holder = holder.state.next) path.push(holder);
    const buckets = holder.state;
    for (const version of path.reverse()) {
      const { next, digest, bucket } = version.state as Change;
      next.state = { next: version, digest, bucket: buckets.get(digest) };
      version.state = buckets;
      store(buckets, digest, bucket);
    }
    return buckets;
  }
}

/** A set: the keys of a table. */
export class HashSet {
  constructor(readonly table: Hash) {}

  members(): Value[] {
    return this.table.entries().map(({ key }) => key);
  }
}

function outline(key: Value): string | undefined {
  if (isReal(key)) return String(toDouble(key) + 0);
  if (typeof key !== "object") return typeof key === "function" ? "" : String(key);
  if (key instanceof Sym) return key.name;
  if (key instanceof Char || key instanceof MutableString) return key.text;
  if (key instanceof Pair) return `(${outline(key.car)} ${outline(key.cdr)}`;
  if (Array.isArray(key)) return key.map(outline).join();
  if (key instanceof Struct && key.type.equality) return key.type.name;
  if (key instanceof Struct && key.type.transparent) return outline(key.fields);
  if (key instanceof Opaque) return key.describe();
  if (key instanceof HashSet) return key.members().map(outline).sort().join();
  return key instanceof Hash || key instanceof Box || key instanceof MutablePair ? "" : undefined;
}
