import { IDENTITY } from "@stele/core";
import { expect, test } from "vitest";
import { regroupings } from "./regroup.ts";

const BITWISE = { union: (a, b) => a | b, intersection: (a, b) => a & b, difference: (a, b) => a & ~b };
const operations = Object.keys(BITWISE);

/** A set as bits. Between them, these four have each way of being in some and not in others. */
const set = (body) => ({ body, placement: IDENTITY });
const [x, ...parts] = [0xff00, 0xf0f0, 0xcccc, 0xaaaa].map(set);
const apply = (operation, a, b) => set(BITWISE[operation](a.body, b.body));

test.each(operations.flatMap((outer) => operations.map((inner) => [outer, inner])))("%s with a %s", (outer, inner) => {
  const compound = { ...parts.reduce((a, b) => apply(inner, a, b)), madeOf: { operation: inner, parts } };
  for (const pair of [
    [x, compound],
    [compound, x],
  ])
    expect(regroupings(outer, pair, apply).map((way) => way().body)).toEqual([apply(outer, ...pair).body]);
});
