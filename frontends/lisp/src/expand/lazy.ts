import type { ListSyntax, Syntax } from "../read/syntax.ts";
import { call } from "../runtime/calls.ts";
import { Delayed, force, lazily, Stream } from "../runtime/lazy.ts";
import type { Procedure } from "../runtime/procedures.ts";
import { expandBody } from "./body.ts";
import { expand } from "./expression.ts";
import { operands } from "./grammar.ts";
import { constant, type Expr, intrinsic, lambda } from "./ir.ts";
import { forms, type Scope } from "./scope.ts";

const delay = intrinsic("delay", (body) => new Delayed(body as Procedure));
const lazy = intrinsic("lazy", (body) => new Delayed(() => force(call(body as Procedure))));

const streamCons = intrinsic("stream-cons", (first, rest) => {
  const cell = { first: lazily(first as Procedure), rest: lazily(rest as Procedure) };
  return new Stream(() => cell);
});

const later = (body: Expr): Expr => lambda("promise", [], body);

function streamOf({ at }: ListSyntax, firsts: readonly Syntax[], tail: Expr, scope: Scope): Expr {
  return firsts.reduceRight((rest, first) => streamCons(at, later(expand(first, scope)), later(rest)), tail);
}

function streamWithTail(form: ListSyntax, parts: readonly Syntax[], scope: Scope): Expr {
  return streamOf(form, parts.slice(0, -1), expand(parts[parts.length - 1], scope), scope);
}

export const EMPTY_STREAM = new Stream(() => undefined);

export const LAZY_FORMS = forms({
  "(delay body ...)": (form, scope) => delay(form.at, later(expandBody(form, operands(form, 1), scope))),
  "(lazy body ...)": (form, scope) => lazy(form.at, later(expandBody(form, operands(form, 1), scope))),
  "(stream-cons first rest)": (form, scope) => streamWithTail(form, operands(form, 2, 2), scope),
  "(stream* first ... rest)": (form, scope) => streamWithTail(form, operands(form, 1), scope),
  "(stream element ...)": (form, scope) => streamOf(form, operands(form, 0), constant(EMPTY_STREAM), scope),
});
