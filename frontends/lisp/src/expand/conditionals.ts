import { datumOf, type Syntax } from "../read/syntax.ts";
import { isEqual } from "../runtime/equality.ts";
import type { Value } from "../runtime/values.ts";
import { expandBody } from "./body.ts";
import { expand, expandAll } from "./expression.ts";
import { elements, malformed, operands } from "./grammar.ts";
import { allOf, anyOf, application, branch, constant, type Expr, FALSE, holding, intrinsic, TRUE, VOID } from "./ir.ts";
import { forms, type Scope } from "./scope.ts";

/** A clause, waiting for what to do when it does not apply. */
type Choice = (otherwise: Expr) => Expr;

const isAmong = intrinsic("case", (value, data) => (data as Value[]).some((datum) => isEqual(value, datum)));

function firstThatApplies(
  clauses: readonly Syntax[],
  scope: Scope,
  choose: (parts: readonly Syntax[], clause: Syntax) => Choice,
): Expr {
  const choices = clauses.map((clause, i): Choice => {
    const parts = elements(clause, "a clause in brackets", 1);
    if (!scope.isWord(parts[0], "else")) return choose(parts, clause);
    if (i < clauses.length - 1) malformed(clause, "its else clause must come last");
    const body = expandBody(clause, parts.slice(1), scope);
    return () => body;
  });
  return choices.reduceRight((otherwise, choice) => choice(otherwise), VOID);
}

function condClause([condition, ...body]: readonly Syntax[], clause: Syntax, scope: Scope): Choice {
  const test = expand(condition, scope);
  if (body.length === 0) return (otherwise) => anyOf([test, otherwise]);
  if (body.length === 2 && scope.isWord(body[0], "=>")) {
    const receiver = expand(body[1], scope);
    return (otherwise) => holding(test, (held) => branch(held, application(receiver, [held], body[1].at), otherwise));
  }
  const consequent = expandBody(clause, body, scope);
  return (otherwise) => branch(test, consequent, otherwise);
}

export const CONDITIONAL_FORMS = forms({
  "(if test then else)": (form, scope) => {
    if (form.items.length === 3) malformed(form, "has no else part; use when if there is nothing else to do");
    const [test, consequent, alternative] = expandAll(operands(form, 3, 3), scope);
    return branch(test, consequent, alternative);
  },
  "(when test body ...)": (form, scope) => {
    const [test, ...body] = operands(form, 2);
    return branch(expand(test, scope), expandBody(form, body, scope), VOID);
  },
  "(unless test body ...)": (form, scope) => {
    const [test, ...body] = operands(form, 2);
    return branch(expand(test, scope), VOID, expandBody(form, body, scope));
  },
  "(and expression ...)": (form, scope) => allOf(expandAll(operands(form, 0), scope)),
  "(or expression ...)": (form, scope) => anyOf(expandAll(operands(form, 0), scope)),
  "(nand expression ...)": (form, scope) => branch(allOf(expandAll(operands(form, 0), scope)), FALSE, TRUE),
  "(nor expression ...)": (form, scope) => branch(anyOf(expandAll(operands(form, 0), scope)), FALSE, TRUE),
  "(implies premise conclusion)": (form, scope) => {
    const [premise, conclusion] = expandAll(operands(form, 2, 2), scope);
    return branch(premise, conclusion, TRUE);
  },
  "(cond [test body ...] ... [else body ...])": (form, scope) =>
    firstThatApplies(operands(form, 0), scope, (parts, clause) => condClause(parts, clause, scope)),
  "(case key [(datum ...) body ...] ... [else body ...])": (form, scope) => {
    const [key, ...clauses] = operands(form, 1);
    return holding(expand(key, scope), (held) =>
      firstThatApplies(clauses, scope, ([data, ...body], clause) => {
        const test = isAmong(clause.at, held, constant(elements(data, "a list of values").map(datumOf)));
        const consequent = expandBody(clause, body, scope);
        return (otherwise) => branch(test, consequent, otherwise);
      }),
    );
  },
});
