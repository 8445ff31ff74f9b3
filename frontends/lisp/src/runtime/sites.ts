import { runInThisContext } from "node:vm";
import { type Position, readFramesWith } from "@stele/core";
import type { Signature } from "./signature.ts";

/**
 * Compiled code does no bookkeeping of where it is. It makes one call to a line, and a table says which Lisp
 * expression each line stands for; so a JavaScript stack trace can be read as the chain of Lisp calls.
 */
export interface Site {
  readonly at?: Position;
  /** The built-in procedure that the line calls. */
  readonly callee?: Signature;
  /** The variable that the line uses, if it may not have a value yet. */
  readonly variable?: string;
}

/** A place in a macro's template, with the use of the macro that brought it into the program. */
export interface TemplatePosition extends Position {
  readonly use?: TemplatePosition;
}

/** A place, and then the uses of macros that led to it. */
export function chainOf(at: TemplatePosition | undefined): Position[] {
  const chain: Position[] = [];
  for (let place = at; place; place = place.use)
    chain.push({ file: place.file, line: place.line, column: place.column });
  return chain;
}

export interface Line {
  readonly code: string;
  readonly site?: Site;
}

const FRAMES_KEPT = 48;
const units: (readonly (Site | undefined)[])[] = [];

/** Loads lines of JavaScript as the body of a function, and runs it with the given names bound. */
export function runLines(lines: readonly Line[], imports: ReadonlyMap<string, unknown>): unknown {
  const filename = `stele-lisp-${units.length}`;
  units.push(lines.map((line) => line.site));
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, FRAMES_KEPT);
  const bindings = [...imports.keys()].map((name, i) => `const ${name} = imports[${i}];`).join("");
  const code = `(function (imports) { "use strict"; ${bindings}${lines.map((line) => line.code).join("\n")}\n})`;
  return runInThisContext(code, { filename })([...imports.values()]);
}

function sitesAt(frame: string): Site[] {
  const [, unit, line] = /^\s+at .*stele-lisp-(\d+):(\d+):\d+\)?$/.exec(frame) ?? [];
  const site = units[Number(unit)]?.[Number(line) - 1];
  return site ? [site] : [];
}

readFramesWith((frame) => sitesAt(frame).flatMap((site) => chainOf(site.at)));

/** The sites that were being run when `error` was made, innermost first. */
export function sitesOf(error: Error): Site[] {
  return (error.stack ?? "").split("\n").flatMap(sitesAt);
}
