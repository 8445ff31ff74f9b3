import type { Position } from "@stele/core";
import { refuse } from "./syntax.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

interface Opening {
  readonly bracket: string;
  readonly at: Position;
}

/** A list that goes on to a line indented as if it had ended. */
interface Overrun extends Opening {
  readonly line: number;
}

export const MOST_LEVELS = 10_000;

export function refuseDepth(at: Position): never {
  return refuse(
    at,
    "brackets nest more than 10,000 deep here",
    "Name the inner parts with define, or build them in a loop.",
  );
}

/**
 * Follows the open brackets, to say where a missing one belongs. Counting alone would blame the end of the file;
 * indentation shows what the author meant.
 */
export class Brackets {
  private readonly stack: Opening[] = [];
  private overrun: Overrun | undefined;
  private previousLine = 0;
  /** Where a list first ended in this top-level form, with what came next indented as a part of it. */
  private earlyClose: Position | undefined;
  private lastClose: Position | undefined;
  /** The column of a list that has just been closed, until the next element starts. */
  private closedColumn = Infinity;

  open(bracket: string, at: Position): void {
    if (this.stack.length === MOST_LEVELS) refuseDepth(at);
    this.stack.push({ bracket, at });
  }

  /** Notes that an element starts here. */
  element(at: Position): void {
    const inside = this.stack.at(-1);
    if (!inside) {
      this.overrun = undefined;
      this.earlyClose = at.column === 1 ? undefined : (this.earlyClose ?? this.lastClose);
    } else if (at.line > this.previousLine && at.column <= inside.at.column) {
      this.overrun ??= { ...inside, line: at.line };
    } else if (at.line > (this.lastClose?.line ?? 0) && at.column > this.closedColumn) {
      this.earlyClose ??= this.lastClose;
    }
    this.closedColumn = Infinity;
    this.previousLine = at.line;
  }

  /** Closes the innermost list with `bracket`, which is "" at the end of the text. */
  close(bracket: string, at: Position): void {
    const opening = this.stack.pop() ?? this.refuseExtra(bracket, at);
    const wanted = CLOSERS[opening.bracket];
    if (bracket === "") this.refuseUnclosed(opening);
    if (bracket !== wanted) {
      const message = `this ${bracket} does not match the ${opening.bracket} at line ${opening.at.line}, column ${opening.at.column}`;
      refuse(at, message, `Put a ${wanted} before it, or in its place.`);
    }
    this.lastClose = at;
    this.closedColumn = opening.at.column;
  }

  private refuseUnclosed(innermost: Opening): never {
    const { bracket, at } = this.overrun ?? innermost;
    const where = this.overrun ? `: the indentation suggests before line ${this.overrun.line}` : "";
    return refuse(at, `this ${bracket} is never closed`, `Add a ${CLOSERS[bracket]}${where}.`);
  }

  private refuseExtra(bracket: string, at: Position): never {
    if (!this.earlyClose) refuse(at, `this ${bracket} closes nothing`, "Remove it, or add the bracket that it closes.");
    const message = `this bracket ends its form too early, so the ${bracket} on line ${at.line} closes nothing`;
    return refuse(this.earlyClose, message, "Remove a closing bracket here.");
  }
}
