const SHOWN = 4;

/** A value as an error message shows it: short, and never throwing. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  if (Array.isArray(value)) {
    if (depth > 1) return "[…]";
    return `[${abridged(value.slice(0, SHOWN + 1).map((item) => describe(item, depth + 1)))}]`;
  }
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) return String(value);
  if (depth > 0) return "{…}";
  return `{ ${abridged(Object.entries(value).map(([key, item]) => `${key}: ${describe(item, 1)}`))} }`;
}

function abridged(items: readonly string[]): string {
  return (items.length > SHOWN ? [...items.slice(0, SHOWN), "…"] : items).join(", ");
}
