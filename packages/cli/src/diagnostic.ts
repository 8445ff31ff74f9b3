import { isAbsolute, relative } from "node:path";
import type { Position } from "@stele/core";
import type { Diagnostic } from "@stele/engine";

const MOST_CALLERS = 5;
const WIDEST_EXCERPT = 120;
const STYLES = { error: "1;31", warning: "1;33", quiet: "2" };

export function styled(style: keyof typeof STYLES, text: string): string {
  return process.stderr.isTTY && process.stderr.hasColors() ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function place({ file, line, column }: Position): string {
  const near = relative(process.cwd(), file);
  return `${near.startsWith("..") || isAbsolute(near) ? file : near}:${line}:${column}`;
}

/** `file:line:column: what is wrong`, that line, its callers, and what to try. `subject` stands in for a missing place. */
export function showDiagnostic(
  { message, hint, positions, excerpt }: Diagnostic,
  subject: string,
  kind: "error" | "warning",
): string {
  const [first, ...callers] = positions;
  const heading = `${first ? place(first) : subject}: ${styled(kind, kind === "warning" ? `warning: ${message}` : message)}`;
  const distinct = [...new Set(callers.map(place))].filter((caller) => caller !== place(first));
  return [
    heading,
    ...(first && excerpt !== undefined ? pointedAt(excerpt, first, kind) : []),
    ...distinct.slice(0, MOST_CALLERS).map((caller) => styled("quiet", `  called from ${caller}`)),
    ...(hint ? [`  ${hint}`] : []),
    "",
  ].join("\n");
}

function pointedAt(excerpt: string, { line, column }: Position, kind: "error" | "warning"): string[] {
  const skipped = excerpt.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
  // A tab or a control character takes one column, so that the mark below lines up.
  const text = excerpt.slice(skipped, skipped + WIDEST_EXCERPT).replace(/\p{Cc}/gu, " ");
  const gutter = (label: string) => styled("quiet", `  ${label.padStart(String(line).length)} | `);
  return [gutter(String(line)) + text, gutter("") + " ".repeat(Math.max(0, column - 1 - skipped)) + styled(kind, "^")];
}
