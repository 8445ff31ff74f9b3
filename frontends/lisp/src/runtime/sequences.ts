import { add, greater, less } from "../numbers/arithmetic.ts";
import { isExactInteger, type Real } from "../numbers/tower.ts";
import { isString, text } from "./checks.ts";
import { expected, Fault } from "./faults.ts";
import { Hash, HashSet } from "./hash.ts";
import { brief } from "./printer.ts";
import { char, Opaque, Pair, type Value, Values } from "./values.ts";

/** A walk along a sequence. Each `advance` that returns true sets `value`. */
export interface Cursor {
  value: Value;
  advance(): boolean;
}

/** What `in-range` and its kin return. It can be walked any number of times. */
export class Sequence extends Opaque {
  constructor(
    readonly start: () => Cursor,
    private readonly name = "#<sequence>",
  ) {
    super();
  }

  describe(): string {
    return this.name;
  }
}

class ListCursor implements Cursor {
  value: Value;

  constructor(private rest: Value) {}

  advance(): boolean {
    const { rest } = this;
    if (!(rest instanceof Pair)) return rest === null ? false : expected("a list, which ends in '()", rest);
    this.value = rest.car;
    this.rest = rest.cdr;
    return true;
  }
}

export class RangeCursor implements Cursor {
  value: Value;
  private readonly falling: boolean;

  constructor(
    private next: Real,
    private readonly end: Real,
    private readonly step: Real,
  ) {
    this.falling = less(step, 0);
  }

  advance(): boolean {
    if (!(this.falling ? greater(this.next, this.end) : less(this.next, this.end))) return false;
    this.value = this.next;
    this.next = add(this.next, this.step);
    return true;
  }
}

class VectorCursor implements Cursor {
  value: Value;
  private next = 0;

  constructor(private readonly all: readonly Value[]) {}

  advance(): boolean {
    if (this.next === this.all.length) return false;
    this.value = this.all[this.next++];
    return true;
  }
}

class IteratorCursor implements Cursor {
  value: Value;

  constructor(private readonly iterator: Iterator<Value>) {}

  advance(): boolean {
    const { done, value } = this.iterator.next();
    this.value = value;
    return !done;
  }
}

/** The sequence of whatever `produce` yields. */
export function sequenceOf(produce: () => Iterable<Value>): Sequence {
  return new Sequence(() => new IteratorCursor(produce()[Symbol.iterator]()));
}

export function isSequence(value: Value): boolean {
  if (isExactInteger(value)) return value >= 0;
  const isCollection = value === null || value instanceof Pair || Array.isArray(value) || value instanceof Hash;
  return isCollection || value instanceof Sequence || value instanceof HashSet || isString(value);
}

export function cursorOver(sequence: Value): Cursor {
  if (sequence instanceof Sequence) return sequence.start();
  if (sequence === null || sequence instanceof Pair) return new ListCursor(sequence);
  if (isExactInteger(sequence) && sequence >= 0) return new RangeCursor(0, sequence, 1);
  if (Array.isArray(sequence)) return new VectorCursor(sequence);
  if (isString(sequence)) return cursorOver([...text(sequence)].map(char));
  if (sequence instanceof HashSet) return cursorOver(sequence.members());
  if (sequence instanceof Hash) return cursorOver(sequence.entries().map(({ key, value }) => new Values([key, value])));
  const hint = "Walk along a list, an exact count such as 5, or (in-range start end step).";
  throw new Fault(`${brief(sequence)} is not a sequence`, { signed: true, hint });
}

export function* elementsOf(sequence: Value): Generator<Value> {
  for (const cursor = cursorOver(sequence); cursor.advance(); ) yield cursor.value;
}
