import { emit } from "../runtime/output.ts";
import { primitives } from "../runtime/primitives.ts";
import { displayed, partsOf, printed, written } from "../runtime/printer.ts";
import { isList, type Value } from "../runtime/values.ts";

const COLUMNS = 79;

/** A list or a vector that does not fit in what is left of the line takes a line for each element. */
function laidOut(value: Value, show: (value: Value) => string, column: number, closers = 0): string {
  const line = show(value);
  const isBreakable = (value !== null && isList(value)) || Array.isArray(value);
  if (column + line.length + closers <= COLUMNS || !isBreakable) return line;
  const opening = /^'?#?\(/.exec(line)?.[0] ?? "";
  if (show === printed && !opening.startsWith("'")) return line;
  const [parts, indent] = [partsOf(value), column + opening.length];
  const inner = show === printed ? written : show;
  const lines = parts.map((part, i) => laidOut(part, inner, indent, i === parts.length - 1 ? closers + 1 : 0));
  return `${opening}${lines.join(`\n${" ".repeat(indent)}`)})`;
}

export const PRETTY = primitives({
  "pretty-print value [port]": (value, port) => emit(`${laidOut(value, printed, 0)}\n`, port),
  "pretty-write value [port]": (value, port) => emit(`${laidOut(value, written, 0)}\n`, port),
  "pretty-display value [port]": (value, port) => emit(`${laidOut(value, displayed, 0)}\n`, port),
  "pretty-format value": (value) => laidOut(value, printed, 0),
});
