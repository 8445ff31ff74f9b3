import { fullCircle } from "@stele/core";
import { expect, test } from "vitest";
import { type Entry, stacked } from "./stack.ts";

const loop = [fullCircle(1)];

function entry(layer: string | undefined, name: string, height = 0): Entry {
  const [regions, curves] = name.startsWith("fill") ? [[[loop]], []] : [[], [loop]];
  return { layer, height, figure: { name, regions, curves, points: [], stroke: "#000000", fill: "#000000" } };
}

const order = (...entries: Entry[]) =>
  stacked(entries).map(({ name, figures }) => `${name}: ${figures.map((f) => f.name)}`);

test("layers keep the order of their first use, and parts their own", () => {
  expect(order(entry("B", "fill1"), entry(undefined, "fill2"), entry("B", "fill3"))).toEqual([
    "B: fill1,fill3",
    "undefined: fill2",
  ]);
});

test("lines go over all fills, and the top layer stays whole", () => {
  expect(order(entry("A", "line1"), entry("A", "fill1"), entry("B", "line2"), entry("B", "fill2"))).toEqual([
    "A: fill1",
    "B: fill2,line2",
    "A: line1",
  ]);
});

test("a higher fill covers a lower one, but rounding is no height", () => {
  expect(order(entry("A", "fill1", 3), entry("A", "fill2", 0.1 + 0.2), entry("A", "fill3", 0.3))).toEqual([
    "A: fill2,fill3,fill1",
  ]);
});
