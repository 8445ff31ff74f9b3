import type { Position } from "@stele/core";
import {
  datumOf,
  headName,
  type Identifier,
  keywordOf,
  type ListSyntax,
  listSyntax,
  refuse,
  type Syntax,
} from "../read/syntax.ts";
import { call } from "../runtime/calls.ts";
import { items } from "../runtime/checks.ts";
import { isEqual } from "../runtime/equality.ts";
import type { Procedure } from "../runtime/procedures.ts";
import { isList, listOf, Pair, type Value } from "../runtime/values.ts";
import { inOrder } from "./body.ts";
import { expand, headBinding } from "./expression.ts";
import { elements, malformed, operands } from "./grammar.ts";
import * as ir from "./ir.ts";
import { type Expr, Variable } from "./ir.ts";
import { withUnquotedTail } from "./quotation.ts";
import { keyOf, type Scope } from "./scope.ts";
import { fieldOf, isInstance, structNamed } from "./struct.ts";

const equal = ir.intrinsic("match", isEqual);
const isPair = ir.intrinsic("match", (value) => value instanceof Pair);
const car = ir.intrinsic("match", (pair) => (pair as Pair).car);
const cdr = ir.intrinsic("match", (pair) => (pair as Pair).cdr);
const vectorToList = ir.intrinsic("match", (value) => Array.isArray(value) && listOf(value));
const pack = ir.intrinsic("match", (...parts) => parts);
const partOf = ir.intrinsic("match", (parts, i) => (parts as Value[])[i as number]);

/**
 * Matches a run of at least `least` elements, as long as it can be while the `rest` of the list matches too.
 * `one` gives an element's variables, or false; `take` receives a list of values for each of them.
 */
const matchRun = ir.intrinsic("match", (list, least, count, one, take, rest) => {
  if (!isList(list)) return false;
  const rows: Value[][] = [];
  const tails: Value[] = [list];
  for (const item of items(list)) {
    const row = call(one as Procedure, item);
    if (row === false) break;
    rows.push(row as Value[]);
    tails.push((tails.at(-1) as Pair).cdr);
  }
  for (; rows.length >= (least as number); rows.pop()) {
    if (call(rest as Procedure, tails[rows.length]) !== false) {
      return call(
        take as Procedure,
        Array.from({ length: count as number }, (_, i) => listOf(rows.map((row) => row[i]))),
      );
    }
    if (rows.length === 0) break;
  }
  return false;
});

/** The fewest repeats that `...` or `..2` allows; undefined for anything else. */
function repeatsOf(syntax: Syntax | undefined): number | undefined {
  const match = syntax?.kind === "identifier" ? /^(?:\.\.\.|___|\.\.(\d+))$/.exec(syntax.name) : null;
  return match ? Number(match[1] ?? 0) : undefined;
}

/** Compiles patterns to tests, which set the patterns' variables as they go. */
export class Patterns {
  private readonly found = new Map<object | string, { name: Identifier; variable: Variable }>();
  /** The names that have a value by this point: meeting one again asks for an equal value. */
  private bound = new Set<object | string>();

  constructor(private readonly scope: Scope) {}

  /** Steps that declare the variables, to go before the tests. */
  declarations(): ir.Step[] {
    return [...this.found.values()].map(({ variable }) => ir.bind(variable, ir.VOID));
  }

  /** Makes the variables visible in `scope`. */
  exportTo(scope: Scope): void {
    for (const { name, variable } of this.found.values()) scope.define(name, variable);
  }

  test(pattern: Syntax, value: Expr): Expr {
    if (pattern.kind === "identifier") return pattern.name === "_" ? ir.TRUE : this.capture(pattern, value);
    if (pattern.kind !== "list") return equal(pattern.at, value, ir.constant(datumOf(pattern)));
    return ir.holding(value, (held) => this.compound(pattern, held));
  }

  private capture(name: Identifier, value: Expr): Expr {
    if (repeatsOf(name) !== undefined) malformed(name, `${name.name} must follow a pattern in a list`);
    const entry = this.found.get(keyOf(name)) ?? { name, variable: new Variable(name.name) };
    if (this.bound.has(keyOf(name))) return equal(name.at, ir.reference(entry.variable), value);
    this.found.set(keyOf(name), entry);
    this.bound.add(keyOf(name));
    return inOrder([ir.assignment(entry.variable, value), ir.TRUE]);
  }

  private compound(pattern: ListSyntax, value: Expr): Expr {
    const { at } = pattern;
    const parts = elements(pattern, "a pattern", 1).slice(1);
    const each = (patterns: readonly Syntax[], subject: Expr) => patterns.map((part) => this.test(part, subject));
    const applied = () => ir.application(expand(operands(pattern, 1)[0], this.scope), [value], at);
    const head = headBinding(pattern, this.scope);
    if (head instanceof Variable && head.struct) return this.struct(pattern.items[0], parts, value);
    switch (headName(pattern)) {
      case "quote":
        return equal(at, value, ir.constant(datumOf(operands(pattern, 1, 1)[0])));
      case "quasiquote":
        return this.test(unquoted(operands(pattern, 1, 1)[0]), value);
      case "==":
        return equal(at, value, expand(operands(pattern, 1, 1)[0], this.scope));
      case "list":
        return this.list(parts, undefined, value, at);
      case "cons":
        return this.list([operands(pattern, 2, 2)[0]], parts[1], value, at);
      case "list*":
      case "list-rest":
        return this.list(operands(pattern, 1).slice(0, -1), parts.at(-1), value, at);
      case "vector":
        return ir.holding(vectorToList(at, value), (list) => this.list(parts, undefined, list, at));
      case "struct":
        return this.struct(operands(pattern, 2, 2)[0], elements(parts[1], "a list of patterns"), value);
      case "?":
        return ir.allOf([applied(), ...each(parts.slice(1), value)]);
      case "app":
        return ir.holding(applied(), (result) => ir.allOf(each(parts.slice(1), result)));
      case "and":
        return ir.allOf(each(parts, value));
      case "or":
        return this.alternatives(parts, value);
      case "not":
        return ir.branch(this.alternatives(parts, value), ir.FALSE, ir.TRUE);
      default:
        return refuse(
          at,
          `match: ${headName(pattern) ?? "this"} is neither a struct nor a pattern that Stele's Lisp has`,
          PATTERN_HINT,
        );
    }
  }

  private alternatives(patterns: readonly Syntax[], value: Expr): Expr {
    const before = this.bound;
    const tests = patterns.map((pattern) => {
      this.bound = new Set(before);
      return this.test(pattern, value);
    });
    return ir.anyOf(tests);
  }

  private struct(name: Syntax, patterns: readonly Syntax[], value: Expr): Expr {
    const struct = structNamed(name, this.scope);
    if (patterns.length !== struct.fields.length)
      malformed(name, `needs a pattern for each of (${struct.fields.join(" ")})`);
    const { type } = struct;
    const fields = patterns.map((pattern, i) => this.test(pattern, fieldOf(name.at, type, value, ir.constant(i))));
    return ir.allOf([isInstance(name.at, type, value), ...fields]);
  }

  private list(patterns: readonly Syntax[], tail: Syntax | undefined, value: Expr, at: Position): Expr {
    if (patterns.length === 0) return tail ? this.test(tail, value) : equal(at, value, ir.NULL);
    const least = repeatsOf(patterns[1]);
    if (least !== undefined)
      return this.run(patterns[0], least, value, (rest) => this.list(patterns.slice(2), tail, rest, at));
    const first = this.test(patterns[0], car(at, value));
    const others = ir.holding(cdr(at, value), (rest) => this.list(patterns.slice(1), tail, rest, at));
    return ir.allOf([isPair(at, value), first, others]);
  }

  private run(pattern: Syntax, least: number, value: Expr, matchRest: (rest: Expr) => Expr): Expr {
    const { at } = pattern;
    const [item, columns, rest] = ["item", "columns", "rest"].map((name) => new Variable(name));
    const inner = new Patterns(this.scope);
    const test = inner.test(pattern, ir.reference(item));
    const found = [...inner.found.values()];
    const row = pack(at, ...found.map(({ variable }) => ir.reference(variable)));
    const captures = found.map(({ name }, i) => this.capture(name, partOf(at, ir.reference(columns), ir.constant(i))));
    const one = ir.lambda("match", [item], ir.block(inner.declarations(), ir.allOf([test, row])));
    const take = ir.lambda("match", [columns], ir.allOf(captures));
    const after = ir.lambda("match", [rest], matchRest(ir.reference(rest)));
    return matchRun(at, value, ir.constant(least), ir.constant(found.length), one, take, after);
  }
}

const PATTERN_HINT = "Use list, cons, list*, vector, quote, quasiquote, ?, app, and, or, not, == or a struct's name.";

/** The ordinary pattern that a quasiquoted one stands for. */
function unquoted(syntax: Syntax): Syntax {
  const { at } = syntax;
  const form = (name: string, parts: readonly Syntax[]) => listSyntax([{ kind: "identifier", name, at }, ...parts], at);
  if (repeatsOf(syntax) !== undefined || keywordOf(syntax) !== undefined) return syntax;
  if (syntax.kind === "vector") return form("vector", syntax.items.map(unquoted));
  if (syntax.kind !== "list") return form("quote", [syntax]);
  if (headName(syntax) === "unquote") return operands(syntax, 1, 1)[0];
  const { items, tail } = withUnquotedTail(syntax);
  const last = items.at(-1);
  if (last?.kind === "list" && headName(last) === "unquote-splicing") {
    return form("list*", [...items.slice(0, -1).map(unquoted), operands(last, 1, 1)[0]]);
  }
  return tail ? form("list*", [...items, tail].map(unquoted)) : form("list", items.map(unquoted));
}
