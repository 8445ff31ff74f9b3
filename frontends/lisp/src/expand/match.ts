import { keywordOf, type ListSyntax, type Syntax } from "../read/syntax.ts";
import { Fault } from "../runtime/faults.ts";
import { brief } from "../runtime/printer.ts";
import { values } from "../runtime/values.ts";
import { expandBody } from "./body.ts";
import { expand, expandAll } from "./expression.ts";
import { elements, malformed, operands, pairs } from "./grammar.ts";
import * as ir from "./ir.ts";
import { type Expr, Variable } from "./ir.ts";
import { Patterns } from "./patterns.ts";
import { definers, forms, type Scope } from "./scope.ts";

const noMatch = ir.intrinsic("match", (...subjects) => {
  const hint = "Add a clause for it, or end with [_ ...].";
  throw new Fault(`no matching clause for ${brief(values(subjects))}`, { kind: "fail", hint });
});

/** Matches the values of `subjects` against clauses, each of which has one pattern for each subject. */
function matching(
  form: Syntax,
  subjects: readonly Expr[],
  clauses: readonly { patterns: readonly Syntax[]; body: (scope: Scope) => [guard: Expr, body: Expr] }[],
  outer: Scope,
): Expr {
  const variables = subjects.map(() => new Variable("subject"));
  const held = variables.map((variable) => ir.reference(variable));
  const choices = clauses.map((clause) => {
    const [patterns, scope] = [new Patterns(outer), outer.inner()];
    const tests = clause.patterns.map((pattern, i) => patterns.test(pattern, held[i]));
    patterns.exportTo(scope);
    const [guard, body] = clause.body(scope);
    return (otherwise: Expr) =>
      ir.block(patterns.declarations(), ir.branch(ir.allOf([...tests, guard]), body, otherwise));
  });
  const choice = choices.reduceRight((otherwise, choose) => choose(otherwise), noMatch(form.at, ...held));
  return ir.block(
    subjects.map((subject, i) => ir.bind(variables[i], subject)),
    choice,
  );
}

function matchClauses(
  form: Syntax,
  subjects: readonly Expr[],
  clauses: readonly Syntax[],
  scope: Scope,
  several = false,
): Expr {
  const parsed = clauses.map((clause) => {
    const [head, ...rest] = elements(clause, "[pattern body ...]", 2);
    const patterns = several ? elements(head, "a pattern for each value", subjects.length, subjects.length) : [head];
    const body = (inner: Scope): [Expr, Expr] => {
      if (keywordOf(rest[0]) !== "when") return [ir.TRUE, expandBody(clause, rest, inner)];
      return [
        expand(rest[1] ?? malformed(clause, "needs a test after #:when"), inner),
        expandBody(clause, rest.slice(2), inner),
      ];
    };
    return { patterns, body };
  });
  return matching(form, subjects, parsed, scope);
}

function matchLet(
  form: ListSyntax,
  clauses: readonly (readonly Syntax[])[],
  scope: Scope,
  body: (scope: Scope) => Expr,
): Expr {
  const subjects = clauses.map(([, value]) => expand(value, scope));
  const patterns = clauses.map(([pattern]) => pattern);
  return matching(form, subjects, [{ patterns, body: (inner) => [ir.TRUE, body(inner)] }], scope);
}

export const MATCH_FORMS = [
  ...forms({
    "(match value [pattern body ...] ...)": (form, scope) => {
      const [subject, ...clauses] = operands(form, 1);
      return matchClauses(form, [expand(subject, scope)], clauses, scope);
    },
    "(match* (value ...) [(pattern ...) body ...] ...)": (form, scope) => {
      const [subjects, ...clauses] = operands(form, 1);
      return matchClauses(form, expandAll(elements(subjects, "a list of values"), scope), clauses, scope, true);
    },
    "(match-lambda [pattern body ...] ...)": (form, scope) => {
      const subject = new Variable("value");
      return ir.lambda("lambda", [subject], matchClauses(form, [ir.reference(subject)], operands(form, 0), scope));
    },
    "(match-let ([pattern value] ...) body ...)": (form, scope) => {
      const [clauses, ...body] = operands(form, 2);
      return matchLet(form, pairs(clauses), scope, (inner) => expandBody(form, body, inner));
    },
    "(match-let* ([pattern value] ...) body ...)": (form, outer) => {
      const [clauses, ...body] = operands(form, 2);
      const nest = ([first, ...rest]: (readonly Syntax[])[], scope: Scope): Expr =>
        first ? matchLet(form, [first], scope, (inner) => nest(rest, inner)) : expandBody(form, body, scope);
      return nest(pairs(clauses), outer);
    },
  }),
  ...definers({
    "(match-define pattern value)": (form, scope) => {
      const [pattern, value] = operands(form, 2, 2);
      const [patterns, subject] = [new Patterns(scope), new Variable("subject")];
      const test = patterns.test(pattern, ir.reference(subject));
      patterns.exportTo(scope);
      const check = { value: ir.branch(test, ir.VOID, noMatch(form.at, ir.reference(subject))) };
      return () => [ir.bind(subject, expand(value, scope)), ...patterns.declarations(), check];
    },
  }),
];
