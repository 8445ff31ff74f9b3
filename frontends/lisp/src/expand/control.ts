import type { ListSyntax } from "../read/syntax.ts";
import { call } from "../runtime/calls.ts";
import { measured } from "../runtime/clock.ts";
import { callWithEscape, callWithHandlers } from "../runtime/exceptions.ts";
import { emit } from "../runtime/output.ts";
import { parameterize } from "../runtime/parameters.ts";
import type { Library } from "../runtime/primitives.ts";
import type { Procedure } from "../runtime/procedures.ts";
import type { Value } from "../runtime/values.ts";
import { BEGIN, expandBody, inOrder } from "./body.ts";
import { expand, expandAll } from "./expression.ts";
import { identifier, operands, pairs } from "./grammar.ts";
import { type Expr, holding, intrinsic, lambda } from "./ir.ts";
import { type Form, forms, type Scope } from "./scope.ts";

/** A form of `count` operands and a body, which `run` calls when it chooses. */
export function bodyForm(
  name: string,
  count: number,
  run: (body: Procedure, ...args: Value[]) => Value,
): Form["expand"] {
  const invoke = intrinsic(name, run as Procedure);
  return (form, scope) => {
    const parts = operands(form, count + 1);
    const args = expandAll(parts.slice(0, count), scope);
    return invoke(form.at, lambda(name, [], expandBody(form, parts.slice(count), scope)), ...args);
  };
}

/** A form of bracketed pairs and a body. `run` gets the values of the pairs in one flat array. */
function pairsForm(
  name: string,
  run: (body: Procedure, settings: Value[]) => Value,
  isGuarded = false,
): Form["expand"] {
  const invoke = intrinsic(name, (body, ...settings) => run(body as Procedure, settings));
  return (form, scope) => {
    const [clauses, ...body] = operands(form, 2);
    const settings = expandAll(pairs(clauses).flat(), scope);
    return invoke(form.at, { ...lambda(name, [], expandBody(form, body, scope)), isGuarded }, ...settings);
  };
}

const setParameter = intrinsic("parameterize*", (body, ...setting) => parameterize(body as Procedure, setting));

function parameterizeInSequence(form: ListSyntax, scope: Scope): Expr {
  const [clauses, ...body] = operands(form, 2);
  const settings = pairs(clauses).map((pair) => expandAll(pair, scope));
  const around = (inner: Expr, setting: Expr[]) =>
    setParameter(form.at, lambda("parameterize*", [], inner), ...setting);
  return settings.reduceRight(around, expandBody(form, body, scope));
}

const withEscape = intrinsic("let/ec", (body) => callWithEscape(body as Procedure));

function letEscape(form: ListSyntax, outer: Scope): Expr {
  const [name, ...body] = operands(form, 2);
  const scope = outer.inner();
  const variable = scope.variable(identifier(name));
  return withEscape(form.at, lambda("let/ec", [variable], expandBody(form, body, scope)));
}

function timed(body: Procedure): Value {
  const [result, cpu, real] = measured(() => call(body));
  emit(`cpu time: ${cpu} real time: ${real} gc time: 0\n`);
  return result;
}

export const CONTROL_FORMS: Library = [
  ["begin", BEGIN],
  ...forms({
    "(begin0 result expression ...)": (form, scope) => {
      const [first, ...rest] = operands(form, 1);
      return holding(expand(first, scope), (result) => inOrder([...expandAll(rest, scope), result]));
    },
    "(parameterize ([parameter value] ...) body ...)": pairsForm("parameterize", parameterize),
    "(parameterize* ([parameter value] ...) body ...)": parameterizeInSequence,
    "(with-handlers ([predicate handler] ...) body ...)": pairsForm("with-handlers", callWithHandlers, true),
    "(with-handlers* ([predicate handler] ...) body ...)": pairsForm("with-handlers*", callWithHandlers, true),
    "(let/ec escape body ...)": letEscape,
    "(let/cc escape body ...)": letEscape,
    "(time body ...)": bodyForm("time", 0, timed),
  }),
];
