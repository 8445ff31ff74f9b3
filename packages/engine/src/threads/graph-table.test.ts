import { box, type Geometry, IDENTITY, plan } from "@stele/core";
import { expect, test } from "vitest";
import { addRows, rowsFor } from "./graph-table.ts";

const DEPTH = 50_000;

test("a deep graph crosses whole, and only once", () => {
  let root = plan(box(1, 1, 1)).parts[0].geometry;
  for (let i = 0; i < DEPTH; i++) {
    root = {
      kind: "union",
      key: `${i}`,
      dimension: 3,
      box: root.box,
      operands: [{ geometry: root, placement: IDENTITY }],
    };
  }
  const sent = new Set<string>();
  const table = new Map<string, Geometry>();
  addRows(table, structuredClone(rowsFor(root, sent)));
  let unions = 0;
  for (let at = table.get(root.key); at?.kind === "union"; at = at.operands[0].geometry) unions++;
  expect(unions).toBe(DEPTH);
  expect(rowsFor(root, sent)).toEqual([]);
});
