import { numberText } from "../numbers/text.ts";
import { isReal } from "../numbers/tower.ts";
import { Hash, HashSet } from "./hash.ts";
import { charLiteral, stringLiteral, symbolLiteral } from "./literals.ts";
import { inKeyOrder } from "./order.ts";
import { ANONYMOUS, isProcedure, signatureOfProcedure } from "./procedures.ts";
import { Struct, StructType } from "./structs.ts";
import {
  Box,
  Char,
  isList,
  Keyword,
  MutablePair,
  MutableString,
  Opaque,
  Pair,
  Sym,
  type Value,
  Values,
} from "./values.ts";

/** `quoted` is what follows the quote mark in `print`: like `write`, but with `'x` for `(quote x)`. */
export type Style = "display" | "write" | "print" | "quoted";

const QUOTE_MARKS = new Map([
  ["quote", "'"],
  ["quasiquote", "`"],
  ["unquote", ","],
  ["unquote-splicing", ",@"],
]);

const BRIEF_LENGTH = 70;

export function displayed(value: Value): string {
  return shown(value, "display");
}

export function written(value: Value): string {
  return shown(value, "write");
}

/** As an expression that would make the value, which is how Racket prints results. */
export function printed(value: Value): string {
  return shown(value, "print");
}

/** Short enough for a message. */
export function brief(value: Value): string {
  const whole = printed(value);
  return whole.length > BRIEF_LENGTH ? `${whole.slice(0, BRIEF_LENGTH - 3)}...` : whole;
}

function shown(value: Value, style: Style): string {
  return isContainer(value) ? new Printer(value).show(value, style) : showAtom(value, style);
}

/** Whether printing it prints other values. */
function isContainer(value: Value): boolean {
  if (value instanceof Pair || Array.isArray(value)) return true;
  if (value instanceof Struct) return value.type.isPrintable && !value.type.writer;
  return value instanceof Hash || value instanceof HashSet || value instanceof Box || value instanceof MutablePair;
}

/** The values directly inside a container or a struct. An improper list's tail comes last. */
export function partsOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Hash) return inKeyOrder(value.entries()).flatMap((entry) => [entry.key, entry.value]);
  if (value instanceof HashSet) return value.members();
  if (value instanceof Struct) return value.fields;
  if (value instanceof Box) return [value.content];
  if (value instanceof MutablePair) return [value.car, value.cdr];
  if (!(value instanceof Pair)) return [];
  const parts: Value[] = [];
  let rest: Value = value;
  for (; rest instanceof Pair; rest = rest.cdr) parts.push(rest.car);
  if (rest !== null) parts.push(rest);
  return parts;
}

const HIDDEN = Object.freeze({});

function shownParts(value: Value): readonly Value[] {
  return value instanceof Struct ? value.shownFields(HIDDEN) : partsOf(value);
}

/** Prints one container, after a look at all that it holds. */
class Printer {
  /** Containers inside themselves, with the labels of those printed so far. */
  private readonly cycles = new Map<Value, number | undefined>();
  private readonly unquotable = new Set<Value>();
  private labels = 0;

  constructor(root: Value) {
    this.survey(root, new Set());
  }

  private survey(value: Value, around: Set<Value>): void {
    if (!isContainer(value)) return;
    if (around.has(value)) {
      this.cycles.set(value, undefined);
      return;
    }
    around.add(value);
    const parts = shownParts(value);
    for (const part of parts) this.survey(part, around);
    around.delete(value);
    if (hasNoLiteral(value) || parts.some((part) => this.unquotable.has(part))) this.unquotable.add(value);
  }

  show(value: Value, style: Style): string {
    if (!isContainer(value)) return showAtom(value, style);
    if (!this.cycles.has(value)) return this.container(value, style);
    const label = this.cycles.get(value);
    if (label !== undefined) return `#${label}#`;
    this.cycles.set(value, this.labels);
    return `#${this.labels++}=${this.container(value, style)}`;
  }

  private container(value: Value, style: Style): string {
    if (style === "print" && !this.unquotable.has(value)) return `'${this.container(value, "quoted")}`;
    const parts = shownParts(value).map((part) => (part === HIDDEN ? "..." : this.show(part, style)));
    return style === "print" ? bracketed(constructorName(value, parts.length), parts) : literalOf(value, parts, style);
  }
}

function hasNoLiteral(value: Value): boolean {
  return value instanceof Struct ? !value.type.prefab : value instanceof HashSet || value instanceof MutablePair;
}

function bracketed(head: string, parts: readonly string[]): string {
  return `(${[head, ...parts].join(" ")})`;
}

function constructorName(value: Value, count: number): string {
  if (value instanceof Struct) return value.type.name;
  if (value instanceof Pair) return isList(value) ? "list" : count === 2 ? "cons" : "list*";
  if (value instanceof Hash) return `hash${value.comparison}`;
  if (value instanceof HashSet) return `${value.table.mutable ? "mutable-" : ""}set${value.table.comparison}`;
  return value instanceof Box ? "box" : value instanceof MutablePair ? "mcons" : "vector";
}

function literalOf(value: Value, parts: string[], style: Style): string {
  if (value instanceof Pair) return listLiteral(value, parts, style);
  if (value instanceof Box) return `#&${parts[0]}`;
  if (value instanceof HashSet) return `#<${[`${constructorName(value, 0)}:`, ...parts].join(" ")}>`;
  if (value instanceof Struct) {
    const { prefab, name } = value.type;
    return prefab ? `#s${bracketed(name, parts)}` : `#${bracketed(`struct:${name}`, parts)}`;
  }
  if (value instanceof MutablePair) {
    const [first, rest] = parts;
    if (value.cdr === null) return `{${first}}`;
    return rest.startsWith("{") && value.cdr instanceof MutablePair
      ? `{${first} ${rest.slice(1)}`
      : `{${first} . ${rest}}`;
  }
  if (!(value instanceof Hash)) return `#(${parts.join(" ")})`;
  const entries = parts.flatMap((key, i) => (i % 2 === 0 ? `(${key} . ${parts[i + 1]})` : []));
  return `#hash${value.comparison}(${entries.join(" ")})`;
}

function listLiteral(list: Pair, parts: string[], style: Style): string {
  const markOf = (head: Value) => (style === "quoted" && head instanceof Sym ? QUOTE_MARKS.get(head.name) : undefined);
  if (!isList(list)) return `(${parts.toSpliced(-1, 0, ".").join(" ")})`;
  const mark = parts.length >= 2 && style === "quoted" && markOf(partsOf(list).at(-2));
  if (!mark) return `(${parts.join(" ")})`;
  return parts.length === 2 ? mark + parts[1] : `(${parts.slice(0, -2).join(" ")} . ${mark}${parts.at(-1)})`;
}

function showAtom(value: Value, style: Style): string {
  if (isReal(value)) return numberText(value);
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (typeof value === "string") return style === "display" ? value : stringLiteral(value);
  if (value instanceof MutableString) return showAtom(value.text, style);
  if (value instanceof Char) return style === "display" ? value.text : charLiteral(value.text);
  const quote = style === "print" ? "'" : "";
  if (value instanceof Sym) return style === "display" ? value.name : quote + symbolLiteral(value.name);
  if (value instanceof Keyword) return `${quote}#:${value.name}`;
  if (value === null) return `${quote}()`;
  if (value === undefined) return "#<void>";
  if (value instanceof Struct) return value.type.writer?.(value, style) ?? `#<${value.type.name}>`;
  if (value instanceof StructType) return `#<struct-type:${value.name}>`;
  if (value instanceof Values) return bracketed("values", value.items.map(written));
  if (!isProcedure(value)) return value instanceof Opaque ? value.describe() : "#<object>";
  const { name } = signatureOfProcedure(value);
  return name === ANONYMOUS ? "#<procedure>" : `#<procedure:${name}>`;
}
