import { reversed } from "../library/lists.ts";
import { type Identifier, keywordOf, type ListSyntax, type Syntax } from "../read/syntax.ts";
import { call } from "../runtime/calls.ts";
import { exactly, items } from "../runtime/checks.ts";
import type { Library } from "../runtime/primitives.ts";
import type { Procedure } from "../runtime/procedures.ts";
import { Pair, values, valuesIn } from "../runtime/values.ts";
import { assignValues } from "./bindings.ts";
import { expandBefore, expandBody, inOrder } from "./body.ts";
import { COLLECTORS, type Collector, pushed, sizedVectorCollector, VECTOR_COLLECTOR } from "./collectors.ts";
import { expand, expandAll } from "./expression.ts";
import { elements, identifier, identifiers, malformed, misfit, operands, pairs } from "./grammar.ts";
import * as ir from "./ir.ts";
import { type Expr, Variable } from "./ir.ts";
import { forms, type Scope } from "./scope.ts";

/** One `for` form being expanded. */
interface Loop {
  /** Each sequence is a loop of its own, as in `for*`. */
  readonly nested: boolean;
  readonly stop: Variable;
  /** Binds, afresh for each turn, any names besides those of the sequences. */
  readonly enter: (scope: Scope) => ir.Step[];
  readonly body: (scope: Scope) => Expr;
}

function expandClauses(clauses: readonly Syntax[], scope: Scope, loop: Loop): Expr {
  if (clauses.length === 0) return loop.body(scope);
  if (keywordOf(clauses[0]) !== undefined) {
    return guarded(clauses, scope, loop.stop, (inner, ending) =>
      expandClauses(clauses.slice(2), inner, { ...loop, body: (turn) => inOrder([loop.body(turn), ...ending]) }),
    );
  }
  const nextGuard = clauses.findIndex((clause) => keywordOf(clause) !== undefined);
  const count = loop.nested ? 1 : nextGuard < 0 ? clauses.length : nextGuard;
  const turn = scope.inner();
  const steps = loop.enter(turn);
  const inner = turn.inner();
  const walks = clauses.slice(0, count).map((clause) => {
    const [names, sequence] = elements(clause, "[name sequence]", 2, 2);
    const variables = (names.kind === "list" ? identifiers(names) : [identifier(names)]).map((n) => inner.variable(n));
    return { variables, value: expand(sequence, scope), at: sequence.at };
  });
  const body = ir.block(steps, expandClauses(clauses.slice(count), inner, loop));
  return { kind: "each", walks, stop: loop.stop, body };
}

function guarded(
  [guard, condition]: readonly Syntax[],
  scope: Scope,
  stop: Variable,
  /** `ending` must follow each run of the body. */
  rest: (scope: Scope, ending: readonly Expr[]) => Expr,
): Expr {
  if (!condition) malformed(guard, `needs a test after #:${keywordOf(guard)}`);
  if (keywordOf(guard) === "do")
    return expandBefore(elements(condition, "a list of forms"), scope, (inner) => rest(inner, []));
  const test = expand(condition, scope);
  const halt = ir.assignment(stop, ir.TRUE);
  switch (keywordOf(guard)) {
    case "when":
      return ir.branch(test, rest(scope, []), ir.VOID);
    case "unless":
      return ir.branch(test, ir.VOID, rest(scope, []));
    case "break":
      return ir.branch(test, halt, rest(scope, []));
    case "final":
      return ir.holding(test, (isLast) => rest(scope, [ir.branch(isLast, halt, ir.VOID)]));
    default:
      return misfit(guard, "#:when, #:unless, #:break, #:final or #:do");
  }
}

/** A body, with any `#:break` or `#:final` in it. `use` takes the value of the part after the last of them. */
function loopBody(
  form: Syntax,
  body: readonly Syntax[],
  scope: Scope,
  stop: Variable,
  use: (value: Expr) => Expr,
): Expr {
  const guard = body.findIndex((part) => keywordOf(part) !== undefined);
  if (guard < 0) return use(expandBody(form, body, scope));
  const rest = (inner: Scope, ending: readonly Expr[]) =>
    inOrder([loopBody(form, body.slice(guard + 2), inner, stop, use), ...ending]);
  return expandBefore(body.slice(0, guard), scope, (inner) => guarded(body.slice(guard), inner, stop, rest));
}

function expandLoop(clauses: Syntax, scope: Scope, loop: Loop): ir.Step[] {
  const value = expandClauses(elements(clauses, "a list of [name sequence] clauses"), scope, loop);
  return [ir.bind(loop.stop, ir.FALSE), { value }];
}

function collecting(
  form: ListSyntax,
  parts: readonly Syntax[],
  scope: Scope,
  nested: boolean,
  collector: Collector,
): Expr {
  const [clauses = malformed(form, "is missing a part"), ...forms] = parts;
  const [stop, state] = [new Variable("stop"), new Variable("gathered")];
  const gathered = ir.reference(state);
  const gather = (value: Expr) => {
    const next = ir.assignment(state, collector.gather(form.at, gathered, value));
    return collector.isDone ? inOrder([next, ir.assignment(stop, collector.isDone(gathered))]) : next;
  };
  const body = (inner: Scope) => loopBody(form, forms, inner, stop, gather);
  const steps = expandLoop(clauses, scope, { nested, stop, enter: () => [], body });
  return ir.block(
    [ir.bind(state, collector.initial(form.at)), ...steps],
    collector.finish?.(form.at, gathered) ?? gathered,
  );
}

/** `for/vector`, which may start with `#:length` and `#:fill`. */
function vectorOf(form: ListSyntax, scope: Scope, nested: boolean): Expr {
  const parts = operands(form, 2);
  const option = (name: string) =>
    keywordOf(parts[0]) === name && parts.length > 2 ? parts.splice(0, 2)[1] : undefined;
  const [length, fill] = [option("length"), option("fill")];
  if (!length) return collecting(form, parts, scope, nested, VECTOR_COLLECTOR);
  return ir.holding(expand(length, scope), (size) =>
    collecting(
      form,
      parts,
      scope,
      nested,
      sizedVectorCollector(form.at, size, fill ? expand(fill, scope) : ir.constant(0)),
    ),
  );
}

/** What a fold carries from turn to turn, and what it gives in the end. */
interface Accumulators {
  readonly names: readonly Identifier[];
  readonly initials: readonly Expr[];
  readonly result?: Syntax;
}

function accumulatorsIn(head: Syntax, scope: Scope, areLists = false): Accumulators {
  const written = elements(head, areLists ? "a list of names" : "a list of [name initial] pairs");
  const result = keywordOf(written.at(-2)) === "result" ? written.at(-1) : undefined;
  const list: Syntax = { kind: "list", items: result ? written.slice(0, -2) : written, at: head.at };
  if (areLists) return { names: identifiers(list), initials: list.items.map(() => ir.NULL), result };
  const initials = pairs(list).map(([, initial]) => expand(initial, scope));
  return { names: pairs(list).map(([name]) => identifier(name)), initials, result };
}

/** `for/fold`; `for/lists`, which conses each value on; and `for/foldr`, whose bodies run last to first. */
function folding(form: ListSyntax, scope: Scope, nested: boolean, kind: "fold" | "lists" | "foldr"): Expr {
  const [{ at }, [head, clauses, ...forms]] = [form, operands(form, 3)];
  const { names, initials, result } = accumulatorsIn(head, scope, kind === "lists");
  const [states, stop, turns] = [
    names.map((name) => new Variable(name.name)),
    new Variable("stop"),
    new Variable("turns"),
  ];
  const all = () => several(at, ...states.map((state) => ir.reference(state)));
  const enter = (inner: Scope) => names.map((name, i) => ir.bind(inner.variable(name), ir.reference(states[i])));
  const update = (value: Expr) => assignValues(states, kind === "lists" ? consEach(at, all(), value) : value, form);
  const turn = (inner: Scope) => loopBody(form, forms, inner, stop, update);
  const later = (outer: Scope) => {
    const inner = outer.inner();
    const run = ir.lambda("for/foldr", [], ir.block(enter(inner), turn(inner)));
    return ir.assignment(turns, pushed(at, ir.reference(turns), run));
  };
  const loop = kind === "foldr" ? { enter: () => [], body: later } : { enter, body: turn };
  const steps = [...states.map((state, i) => ir.bind(state, initials[i])), ir.bind(turns, ir.NULL)];
  steps.push(...expandLoop(clauses, scope, { nested, stop, ...loop }));
  if (kind === "foldr") steps.push({ value: callEach(at, ir.reference(turns)) });
  if (kind === "lists") steps.push({ value: assignValues(states, reverseEach(at, all()), form) });
  const after = scope.inner();
  return ir.block([...steps, ...enter(after)], result ? expand(result, after) : all());
}

function expandDo(form: ListSyntax, outer: Scope): Expr {
  const [head, ending, ...body] = operands(form, 2);
  const clauses = elements(head, "a list of clauses").map((clause) => elements(clause, "[name initial next]", 2, 3));
  const initials = clauses.map(([, initial]) => expand(initial, outer));
  const scope = outer.inner();
  const variables = clauses.map(([name]) => scope.variable(identifier(name)));
  const [test, ...results] = expandAll(elements(ending, "(test result ...)", 1), scope);
  const loop = new Variable("do");
  const nexts = clauses.map(([name, , next]) => expand(next ?? name, scope));
  const again = inOrder([...expandAll(body, scope), ir.application(ir.reference(loop), nexts, form.at)]);
  const procedure = ir.lambda("do", variables, ir.branch(test, inOrder(results), again));
  return ir.block([ir.bind(loop, procedure)], ir.application(ir.reference(loop), initials, form.at));
}

const several = ir.intrinsic("values", (...results) => values(results));
const callEach = ir.intrinsic("for/foldr", (turns) => items(turns).map((turn) => call(turn as Procedure)));
const reverseEach = ir.intrinsic("for/lists", (lists) => values(valuesIn(lists).map(reversed)));
const consEach = ir.intrinsic("for/lists", (lists, result) => {
  const rests = valuesIn(lists);
  return values(exactly(rests.length, result).map((value, i) => new Pair(value, rests[i])));
});

function family(name: string, nested: boolean): Library {
  const usage = (suffix: string, head = "") => `(${name}${suffix} ${head}([name sequence] ...) body ...)`;
  return [
    ...Object.entries(COLLECTORS).flatMap(([suffix, collector]) =>
      forms({ [usage(suffix)]: (form, scope) => collecting(form, operands(form, 2), scope, nested, collector) }),
    ),
    ...forms({
      [usage("/vector")]: (form, scope) => vectorOf(form, scope, nested),
      [usage("/fold", "([name initial] ...) ")]: (form, scope) => folding(form, scope, nested, "fold"),
      [usage("/foldr", "([name initial] ...) ")]: (form, scope) => folding(form, scope, nested, "foldr"),
      [usage("/lists", "(name ...) ")]: (form, scope) => folding(form, scope, nested, "lists"),
    }),
  ];
}

export const LOOP_FORMS: Library = [
  ...family("for", false),
  ...family("for*", true),
  ...forms({ "(do ([name initial next] ...) (test result ...) body ...)": expandDo }),
];
