// Geometry crosses threads as a flat table, because cloning a deep graph would overflow the stack.
import { type Affine, bottomUp, type Geometry } from "@stele/core";

/** A geometry whose operands are given by key. */
export interface Row {
  readonly geometry: Omit<Geometry, "operands">;
  readonly operands: readonly { readonly key: string; readonly placement: Affine }[];
}

/** The rows that the other side lacks for this geometry, operands first. They are noted in `sent`. */
export function rowsFor(root: Geometry, sent: Set<string>): Row[] {
  return bottomUp(root, ({ key }) => sent.has(key)).map(({ operands, ...geometry }) => {
    sent.add(geometry.key);
    return { geometry, operands: operands.map(({ geometry: { key }, placement }) => ({ key, placement })) };
  });
}

export function addRows(table: Map<string, Geometry>, rows: readonly Row[]): void {
  for (const row of rows) {
    const operands = row.operands.map(({ key, placement }) => ({ geometry: table.get(key) as Geometry, placement }));
    table.set(row.geometry.key, { ...row.geometry, operands } as Geometry);
  }
}
