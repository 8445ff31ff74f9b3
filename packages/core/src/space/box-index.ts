import { type Box, encloseAll, meet, sizeOf } from "./box.ts";

interface Branch {
  readonly box: Box;
  readonly children: readonly Branch[];
  readonly members: readonly number[];
}

const LEAF_SIZE = 8;

/** Finds which of many boxes meet a given one, without trying them all. */
export class BoxIndex {
  readonly #boxes: readonly Box[];
  readonly #root: Branch;

  constructor(boxes: readonly Box[]) {
    this.#boxes = boxes;
    this.#root = this.#branch([...boxes.keys()]);
  }

  /** The positions of the boxes that meet `box`, in ascending order. */
  meeting(box: Box): number[] {
    const found: number[] = [];
    const pending = [this.#root];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      if (!meet(branch.box, box)) continue;
      pending.push(...branch.children);
      for (const member of branch.members) if (meet(this.#boxes[member], box)) found.push(member);
    }
    return found.sort((a, b) => a - b);
  }

  #branch(members: number[]): Branch {
    const box = encloseAll(members.map((member) => this.#boxes[member]));
    if (members.length <= LEAF_SIZE) return { box, children: [], members };
    const size = sizeOf(box);
    const axis = size.indexOf(Math.max(...size));
    const middle = (member: number) => this.#boxes[member].min[axis] + this.#boxes[member].max[axis];
    members.sort((a, b) => middle(a) - middle(b));
    const half = members.length >> 1;
    return { box, children: [this.#branch(members.slice(0, half)), this.#branch(members.slice(half))], members: [] };
  }
}

/** Sorts items into sets whose boxes touch, directly or through others. Both keep the items' order. */
export function clusters<T>(items: readonly T[], boxOf: (item: T) => Box): T[][] {
  const boxes = items.map(boxOf);
  const index = new BoxIndex(boxes);
  const seen = new Uint8Array(items.length);
  const found: T[][] = [];
  for (const first of items.keys()) {
    if (seen[first]) continue;
    seen[first] = 1;
    const members = [first];
    for (let i = 0; i < members.length && members.length < items.length; i++) {
      for (const other of index.meeting(boxes[members[i]])) {
        if (!seen[other]) members.push(other);
        seen[other] = 1;
      }
    }
    found.push(members.sort((a, b) => a - b).map((member) => items[member]));
  }
  return found;
}
