import { groupBy } from "./group-by.ts";

/** Sorts the numbers below a count into sets, as pairs of them are joined. */
export class Partition {
  readonly #leaders: number[];

  constructor(count: number) {
    this.#leaders = Array.from({ length: count }, (_, i) => i);
  }

  leaderOf(member: number): number {
    const leaders = this.#leaders;
    let i = member;
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  }

  join(a: number, b: number): void {
    this.#leaders[this.leaderOf(b)] = this.leaderOf(a);
  }

  /** In the order of their first members. */
  get sets(): number[][] {
    return [...groupBy(this.#leaders.keys(), (member) => this.leaderOf(member)).values()];
  }
}
