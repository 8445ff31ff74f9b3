import { numberText, parseNumber } from "../numbers/text.ts";
import { isReal } from "../numbers/tower.ts";
import { isEqual } from "./equality.ts";
import { Hash } from "./hash.ts";
import { isProcedure, signatureOfProcedure } from "./procedures.ts";
import { Struct } from "./structs.ts";
import { CHAR_NAMES, Char, isList, Keyword, Opaque, Pair, Sym, type Value, Values } from "./values.ts";

/** `quoted` is what follows the quote mark in `print`: like `write`, but with `'x` for `(quote x)`. */
type Style = "display" | "write" | "quoted";

const QUOTE_MARKS = new Map([
  ["quote", "'"],
  ["quasiquote", "`"],
  ["unquote", ","],
  ["unquote-splicing", ",@"],
]);

const BRIEF_LENGTH = 70;

export function displayed(value: Value): string {
  return show(value, "display");
}

export function written(value: Value): string {
  return show(value, "write");
}

/** As an expression that would make the value, which is how Racket prints results. */
export function printed(value: Value): string {
  if (!isQuotable(value)) return constructorCall(value);
  const needsQuote = value === null || value instanceof Sym || value instanceof Keyword || isContainer(value);
  return (needsQuote ? "'" : "") + show(value, "quoted");
}

/** Short enough for a message. */
export function brief(value: Value): string {
  const whole = printed(value);
  return whole.length > BRIEF_LENGTH ? `${whole.slice(0, BRIEF_LENGTH - 3)}...` : whole;
}

function isContainer(value: Value): boolean {
  return value instanceof Pair || Array.isArray(value) || value instanceof Hash;
}

/** The values directly inside a list, vector, table or struct. An improper list's tail comes last. */
export function partsOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Hash) return value.entries().flatMap((entry) => [entry.key, entry.value]);
  if (value instanceof Struct) return value.fields;
  if (!(value instanceof Pair)) return [];
  const parts: Value[] = [];
  let rest: Value = value;
  for (; rest instanceof Pair; rest = rest.cdr) parts.push(rest.car);
  if (rest !== null) parts.push(rest);
  return parts;
}

function isQuotable(value: Value): boolean {
  return value instanceof Struct ? !value.type.transparent : partsOf(value).every(isQuotable);
}

function constructorCall(value: Value): string {
  const parts = partsOf(value).map(printed);
  return `(${[constructorName(value, parts.length), ...parts].join(" ")})`;
}

function constructorName(value: Value, count: number): string {
  if (value instanceof Struct) return value.type.name;
  if (value instanceof Pair) return isList(value) ? "list" : count === 2 ? "cons" : "list*";
  return value instanceof Hash ? "hash" : "vector";
}

function show(value: Value, style: Style): string {
  if (isReal(value)) return numberText(value);
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (typeof value === "string") return style === "display" ? value : stringLiteral(value);
  if (value instanceof Sym) return style === "display" ? value.name : symbolLiteral(value.name);
  if (value instanceof Char) return style === "display" ? value.text : charLiteral(value.text);
  if (value instanceof Keyword) return `#:${value.name}`;
  if (value === null) return "()";
  if (value === undefined) return "#<void>";
  if (isContainer(value) || value instanceof Struct) return showContainer(value, style);
  if (value instanceof Values) return `(values${value.items.map((item) => ` ${show(item, style)}`).join("")})`;
  if (isProcedure(value)) return `#<procedure:${signatureOfProcedure(value).name}>`;
  return value instanceof Opaque ? value.describe() : "#<object>";
}

function showContainer(value: Value, style: Style): string {
  if (value instanceof Struct && !value.type.transparent) return `#<${value.type.name}>`;
  if (value instanceof Hash) {
    const entries = value.entries().map((entry) => `(${show(entry.key, style)} . ${show(entry.value, style)})`);
    return `#hash${value.same === isEqual ? "" : "eq"}(${entries.join(" ")})`;
  }
  const parts = partsOf(value).map((part) => show(part, style));
  if (value instanceof Struct) return `#(${[`struct:${value.type.name}`, ...parts].join(" ")})`;
  if (!(value instanceof Pair)) return `#(${parts.join(" ")})`;
  const mark = style === "quoted" && value.car instanceof Sym && parts.length === 2 && QUOTE_MARKS.get(value.car.name);
  if (!isList(value)) parts.splice(-1, 0, ".");
  else if (mark) return mark + parts[1];
  return `(${parts.join(" ")})`;
}

function stringLiteral(text: string): string {
  return JSON.stringify(text);
}

function symbolLiteral(name: string): string {
  const plain = !/^$|^\.$|^#(?!%)|[\s()[\]{}",'`;|\\]/.test(name) && parseNumber(name) === undefined;
  if (plain) return name;
  return name.includes("|") ? name.replace(/[\s()[\]{}",'`;|\\]/g, "\\$&") : `|${name}|`;
}

function charLiteral(text: string): string {
  return `#\\${[...CHAR_NAMES].find(([, named]) => named === text)?.[0] ?? text}`;
}
