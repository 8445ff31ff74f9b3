import { datumOf, headName, isNamed, type ListSyntax, listSyntax, refuse, type Syntax } from "../read/syntax.ts";
import { items } from "../runtime/checks.ts";
import { listOf, Pair } from "../runtime/values.ts";
import { expand } from "./expression.ts";
import { malformed, operands } from "./grammar.ts";
import { constant, type Expr, intrinsic, NULL } from "./ir.ts";
import { forms, type Scope } from "./scope.ts";

const cons = intrinsic("quasiquote", (car, cdr) => new Pair(car, cdr));
const splice = intrinsic("unquote-splicing", (list, rest) => (rest === null ? list : listOf(items(list), rest)));
const toVector = intrinsic("quasiquote", items);

const LEVEL_CHANGES = new Map([
  ["quasiquote", 1],
  ["unquote", -1],
  ["unquote-splicing", -1],
]);

/** `level` counts the quasiquotes around `syntax` that no unquote has undone. */
function quasiquote(syntax: Syntax, level: number, scope: Scope): Expr {
  if (syntax.kind === "vector")
    return toVector(syntax.at, quasiquote(listSyntax(syntax.items, syntax.at), level, scope));
  if (syntax.kind !== "list") return constant(datumOf(syntax));
  const inner = level + ((syntax.items.length === 2 && LEVEL_CHANGES.get(headName(syntax) ?? "")) || 0);
  if (inner > 0) return quasiquoteList(withUnquotedTail(syntax), inner, scope);
  return headName(syntax) === "unquote"
    ? expand(syntax.items[1], scope)
    : malformed(syntax, ",@ must be inside a list");
}

function quasiquoteList({ items, tail, at }: ListSyntax, level: number, scope: Scope): Expr {
  const prepend = (rest: Expr, item: Syntax) =>
    level === 1 && item.kind === "list" && headName(item) === "unquote-splicing"
      ? splice(item.at, expand(operands(item, 1, 1)[0], scope), rest)
      : cons(at, quasiquote(item, level, scope), rest);
  return items.reduceRight(prepend, tail ? quasiquote(tail, level, scope) : NULL);
}

/** The reader gives `(a . ,b)` as `(a unquote b)`; this sets its tail apart again. */
export function withUnquotedTail(list: ListSyntax): ListSyntax {
  if (list.items.length < 3 || list.tail || !isNamed(list.items.at(-2), "unquote")) return list;
  return { ...list, items: list.items.slice(0, -2), tail: listSyntax(list.items.slice(-2), list.at) };
}

function outsideQuasiquote({ at }: ListSyntax): never {
  return refuse(at, "this comma is not inside a quasiquote", "Separate arguments with spaces alone.");
}

export const QUOTATION_FORMS = forms({
  "(quote datum)": (form) => constant(datumOf(operands(form, 1, 1)[0])),
  "(quasiquote datum)": (form, scope) => quasiquote(operands(form, 1, 1)[0], 1, scope),
  "(unquote expression), in `(... ,expression)": outsideQuasiquote,
  "(unquote-splicing expression), in `(... ,@expression)": outsideQuasiquote,
});
