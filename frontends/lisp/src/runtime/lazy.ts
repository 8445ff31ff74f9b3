import { call } from "./calls.ts";
import { expected, Fault } from "./faults.ts";
import { printed } from "./printer.ts";
import type { Procedure } from "./procedures.ts";
import { type Cursor, cursorOver, Sequence } from "./sequences.ts";
import { change } from "./trail.ts";
import { Opaque, Pair, type Value } from "./values.ts";

/** What `delay` makes: a value that is computed when first asked for. */
export class Delayed extends Opaque {
  outcome: { readonly value: Value } | undefined;
  private isRunning = false;

  constructor(private readonly compute: Procedure) {
    super();
  }

  force(): Value {
    if (this.outcome) return this.outcome.value;
    if (this.isRunning) throw new Fault("this promise needs its own value", { hint: "Break the circle." });
    this.isRunning = true;
    try {
      change<Delayed, "outcome">(this, "outcome", { value: call(this.compute) });
    } finally {
      this.isRunning = false;
    }
    return this.force();
  }

  describe(): string {
    return this.outcome ? `#<promise!${printed(this.outcome.value)}>` : "#<promise>";
  }
}

export function force(value: Value): Value {
  return value instanceof Delayed ? value.force() : value;
}

/** A stream's first element and the stream of the others. Each is computed once, when first asked for. */
export interface Cell {
  readonly first: () => Value;
  readonly rest: () => Value;
}

/** A lazy list. Lists and sequences serve as streams too. */
export class Stream extends Sequence {
  private readonly front: Delayed;

  constructor(open: () => Cell | undefined) {
    super(() => new StreamCursor(this), "#<stream>");
    this.front = new Delayed(open);
  }

  get cell(): Cell | undefined {
    return this.front.force() as Cell | undefined;
  }
}

export function lazily(compute: Procedure): () => Value {
  const promise = new Delayed(compute);
  return () => promise.force();
}

/** The front of anything that serves as a stream; undefined if it is empty. */
export function cellOf(stream: Value): Cell | undefined {
  if (stream === null) return undefined;
  if (stream instanceof Pair) return { first: () => stream.car, rest: () => stream.cdr };
  if (stream instanceof Stream) return stream.cell;
  return stream instanceof Sequence ? streamAlong(cursorOver(stream)).cell : expected("a stream", stream);
}

/** A cursor cannot be wound back, so each cell is kept even when `fail` undoes the forcing of it. */
export function streamAlong(cursor: Cursor): Stream {
  let kept: [Cell | undefined] | undefined;
  const next = (): Cell => {
    const [{ value }, rest] = [cursor, streamAlong(cursor)];
    return { first: () => value, rest: () => rest };
  };
  return new Stream(() => {
    kept ??= [cursor.advance() ? next() : undefined];
    return kept[0];
  });
}

class StreamCursor implements Cursor {
  value: Value;
  private rest: () => Value;

  constructor(stream: Stream) {
    this.rest = () => stream;
  }

  advance(): boolean {
    const cell = cellOf(this.rest());
    if (cell) [this.value, this.rest] = [cell.first(), cell.rest];
    return cell !== undefined;
  }
}
