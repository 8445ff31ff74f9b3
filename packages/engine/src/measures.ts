import {
  type Amount,
  type Box,
  boxOf,
  enclose,
  holds,
  isVoid,
  type Kernel,
  keyOf,
  linearPart,
  NO_BOX,
  type Part,
  perAxis,
  shifted,
  type Unit,
  type Vec,
} from "@stele/core";

/** The sums over some parts. `area`, `length` and `points` count only what is not the skin of something else. */
export interface Totals {
  /** The highest dimension; null, as are the bounds, if there is nothing. */
  readonly dimension: number | null;
  readonly bounds: { readonly min: Vec; readonly max: Vec } | null;
  readonly solids: number;
  readonly volume: number;
  readonly boundaryArea: number;
  readonly area: number;
  readonly length: number;
  readonly points: number;
}

export interface Measures extends Totals {
  readonly units: Unit;
  readonly backend: string;
  readonly report: Readonly<Record<string, unknown>>;
  /** With `by`, the totals for each value of that tag. */
  readonly groups: Readonly<Record<string, Totals>>;
}

/** The digits past these are rounding noise. */
const DIGITS = 12;

/** Adds up parts, asking the kernel once for each distinct geometry. */
export class Surveyor {
  readonly #kernel: Kernel;
  readonly #amounts = new Map<string, Amount>();
  readonly #boxes = new Map<string, Box>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  totals(parts: readonly Part[]): Totals {
    const present = parts.filter((part) => this.#amount(part).size > 0);
    const sum = (dimension: number, key: keyof Amount) =>
      Number(
        present
          .reduce((total, part) => total + (part.geometry.dimension === dimension ? this.#amount(part)[key] : 0), 0)
          .toPrecision(DIGITS),
      );
    return {
      dimension: present.length
        ? present.reduce((highest, { geometry }) => Math.max(highest, geometry.dimension), 0)
        : null,
      bounds: this.#bounds(present),
      solids: sum(3, "solids"),
      volume: sum(3, "size"),
      boundaryArea: sum(3, "boundaryArea"),
      area: sum(2, "size"),
      length: sum(1, "size"),
      points: sum(0, "size"),
    };
  }

  #amount({ geometry }: Part): Amount {
    const amount = this.#amounts.get(geometry.key) ?? this.#kernel.amount(geometry);
    this.#amounts.set(geometry.key, amount);
    return amount;
  }

  #bounds(parts: readonly Part[]): Totals["bounds"] {
    // A part whose loose box is inside what is known cannot widen it.
    const box = parts.reduce(
      (known, part) => (holds(known, boxOf(part)) ? known : enclose(known, this.#tightBox(part))),
      NO_BOX,
    );
    if (isVoid(box)) return null;
    const largest = Math.max(1e-3, ...box.min.map(Math.abs), ...box.max.map(Math.abs));
    const places = Math.max(0, DIGITS - Math.ceil(Math.log10(largest)));
    const tidy = (corner: Vec) => perAxis((i) => Number(corner[i].toFixed(places)) + 0);
    return { min: tidy(box.min), max: tidy(box.max) };
  }

  #tightBox({ geometry, placement }: Part): Box {
    const turned = linearPart(placement);
    const key = keyOf([geometry.key, turned]);
    const box = this.#boxes.get(key) ?? this.#kernel.bounds({ geometry, placement: turned });
    this.#boxes.set(key, box);
    return shifted(box, placement.origin);
  }
}
