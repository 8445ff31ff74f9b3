import { describe, messageOf, type Position, UsageError } from "@stele/core";

const HINT = 'A parameter file is one JSON object, such as { "floors": 4, "roof": "flat" }.';

/** The values in the text of a `--params` file. */
export function parseParameters(text: string, file: string): Map<string, unknown> {
  const refuse = (message: string, offset = 0): never => {
    throw new UsageError(message, { hint: HINT, source: () => [positionAt(text, offset, file)] });
  };
  let values: unknown;
  try {
    values = JSON.parse(text);
  } catch (error) {
    const [, reason, offset] =
      /^(.*?)(?: in JSON at position (\d+).*|, (?:\.\.\.)?".*)?$/s.exec(messageOf(error)) ?? [];
    return refuse(`this is not valid JSON: ${reason}`, Number(offset ?? 0));
  }
  if (typeof values !== "object" || values === null || Array.isArray(values))
    return refuse(`the file holds ${describe(values)}, not an object`);
  // JSON.parse keeps the last of two values without a word.
  const seen = new Set<string>();
  for (const match of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)) {
    if (!match[2]) continue;
    if (seen.has(match[1])) refuse(`${match[1]} is given twice`, match.index);
    seen.add(match[1]);
  }
  return new Map(Object.entries(values));
}

function positionAt(text: string, offset: number, file: string): Position {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
}
