import { isReal, toDouble } from "../numbers/tower.ts";
import { Struct } from "./structs.ts";
import { store, trail } from "./trail.ts";
import { Char, Opaque, Pair, Sym, type Value } from "./values.ts";

export interface Entry {
  readonly key: Value;
  readonly value: Value;
}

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
    readonly same: (a: Value, b: Value) => boolean,
  ) {}

  find(key: Value): Entry | undefined {
    const bucket = this.buckets().get(digest(key));
    return bucket?.find((entry) => this.same(entry.key, key));
  }

  entries(): Entry[] {
    return [...this.buckets().values()].flat();
  }

  /** Sets a key, or without an entry removes it: in place if the table is mutable, else in a new version. */
  put(key: Value, entry?: Entry): Hash {
    const [buckets, slot] = [this.buckets(), digest(key)];
    const before = buckets.get(slot);
    const after = [...(before ?? []).filter((other) => !this.same(other.key, key)), ...(entry ? [entry] : [])];
    if (trail.undos && this.mutable) this.remember(key);
    const table = this.mutable ? this : new Hash(false, this.same);
    table.size = this.size + after.length - (before?.length ?? 0);
    this.state = { next: table, digest: slot, bucket: before };
    table.state = buckets;
    store(buckets, slot, after.length > 0 ? after : undefined);
    return table;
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

/** A Map key that is the same for equal values. */
function digest(key: Value): Value {
  return typeof key === "object" ? (outline(key) ?? key) : key;
}

function outline(key: Value): string | undefined {
  if (isReal(key)) return String(toDouble(key) + 0);
  if (typeof key !== "object") return typeof key === "function" ? "" : String(key);
  if (key instanceof Sym) return key.name;
  if (key instanceof Char) return key.text;
  if (key instanceof Pair) return `(${outline(key.car)} ${outline(key.cdr)}`;
  if (Array.isArray(key)) return key.map(outline).join();
  if (key instanceof Struct && key.type.transparent) return outline(key.fields);
  if (key instanceof Opaque) return key.describe();
  return key instanceof Hash ? "" : undefined;
}
