import fc from "fast-check";
import { expect, test } from "vitest";
import { Hash } from "./hash.ts";

test("every version of an immutable table stays as a copied Map would", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.option(fc.nat())), { maxLength: 30 });
  const property = fc.property(edits, (steps) => {
    const versions = [{ table: new Hash(false), copy: new Map<number, number>() }];
    for (const [pick, key, value] of steps) {
      const from = versions[pick % versions.length];
      const copy = new Map(from.copy);
      if (value === null) copy.delete(key);
      else copy.set(key, value);
      versions.push({ table: from.table.put(key, value === null ? undefined : { key, value }), copy });
    }
    for (const { table, copy } of versions) {
      expect(new Map(table.entries().map(({ key, value }) => [key, value]))).toEqual(copy);
      expect(table.size).toBe(copy.size);
    }
  });
  fc.assert(property, { seed: 1 });
});
