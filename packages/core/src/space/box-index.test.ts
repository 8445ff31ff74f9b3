import fc from "fast-check";
import { expect, test } from "vitest";
import { boxAround, meet } from "./box.ts";
import { BoxIndex, clusters } from "./box-index.ts";

const corner = fc.tuple(...Array(3).fill(fc.integer({ min: 0, max: 20 })));
const box = fc.tuple(corner, corner).map(boxAround);

test("the index finds what trying every box finds", () => {
  const law = fc.property(fc.array(box, { maxLength: 60, size: "max" }), box, (boxes, probe) => {
    expect(new BoxIndex(boxes).meeting(probe)).toEqual([...boxes.keys()].filter((i) => meet(boxes[i], probe)));
  });
  fc.assert(law, { seed: 1 });
});

test("boxes that touch through others are one cluster", () => {
  expect(clusters([0, 5, 2, 1], (x) => ({ min: [x, 0, 0], max: [x + 1, 1, 1] }))).toEqual([[0, 2, 1], [5]]);
});
