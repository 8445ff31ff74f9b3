import type { Position } from "@stele/core";
import { add, multiply } from "../numbers/arithmetic.ts";
import { keywordOf, type ListSyntax, type Syntax } from "../read/syntax.ts";
import { items } from "../runtime/checks.ts";
import { isEqual } from "../runtime/equality.ts";
import { expected } from "../runtime/faults.ts";
import { Hash } from "../runtime/hash.ts";
import type { Library } from "../runtime/primitives.ts";
import { listOf, Pair, type Value, values, valuesIn } from "../runtime/values.ts";
import { assignValues } from "./bindings.ts";
import { expandBody, inOrder } from "./body.ts";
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

/** How a `for` form gathers the values of its body. */
interface Collector {
  readonly initial: (at: Position) => Expr;
  readonly gather: (at: Position, gathered: Expr, value: Expr) => Expr;
  readonly isDone?: (gathered: Expr) => Expr;
  readonly finish?: (at: Position, gathered: Expr) => Expr;
}

function expandClauses(clauses: readonly Syntax[], scope: Scope, loop: Loop): Expr {
  if (clauses.length === 0) return loop.body(scope);
  if (keywordOf(clauses[0]) !== undefined) {
    return guarded(clauses, scope, loop.stop, () => expandClauses(clauses.slice(2), scope, loop));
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

function guarded([guard, condition]: readonly Syntax[], scope: Scope, stop: Variable, rest: () => Expr): Expr {
  const test = expand(condition ?? malformed(guard, `needs a test after #:${keywordOf(guard)}`), scope);
  const halt = ir.assignment(stop, ir.TRUE);
  switch (keywordOf(guard)) {
    case "when":
      return ir.branch(test, rest(), ir.VOID);
    case "unless":
      return ir.branch(test, ir.VOID, rest());
    case "break":
      return ir.branch(test, halt, rest());
    case "final":
      return ir.holding(test, (isLast) => inOrder([rest(), ir.branch(isLast, halt, ir.VOID)]));
    default:
      return misfit(guard, "#:when, #:unless, #:break or #:final");
  }
}

function expandLoop(clauses: Syntax, scope: Scope, loop: Loop): ir.Step[] {
  const value = expandClauses(elements(clauses, "a list of [name sequence] clauses"), scope, loop);
  return [ir.bind(loop.stop, ir.FALSE), { value }];
}

function collecting(form: ListSyntax, scope: Scope, nested: boolean, collector: Collector): Expr {
  const [clauses, ...forms] = operands(form, 2);
  const [stop, state] = [new Variable("stop"), new Variable("gathered")];
  const gathered = ir.reference(state);
  const body = (inner: Scope) =>
    inOrder([
      ir.assignment(state, collector.gather(form.at, gathered, expandBody(form, forms, inner))),
      collector.isDone ? ir.assignment(stop, collector.isDone(gathered)) : ir.VOID,
    ]);
  const steps = expandLoop(clauses, scope, { nested, stop, enter: () => [], body });
  return ir.block(
    [ir.bind(state, collector.initial(form.at)), ...steps],
    collector.finish?.(form.at, gathered) ?? gathered,
  );
}

function folding(form: ListSyntax, scope: Scope, nested: boolean): Expr {
  const [head, clauses, ...forms] = operands(form, 3);
  const written = elements(head, "a list of [name initial] pairs");
  const result = keywordOf(written.at(-2)) === "result" ? written.at(-1) : undefined;
  const accumulators = pairs({ kind: "list", items: result ? written.slice(0, -2) : written, at: head.at });
  const names = accumulators.map(([name]) => identifier(name));
  const states = names.map((name) => new Variable(name.name));
  const initials = accumulators.map(([, initial], i) => ir.bind(states[i], expand(initial, scope)));
  const enter = (inner: Scope) => names.map((name, i) => ir.bind(inner.variable(name), ir.reference(states[i])));
  const body = (inner: Scope) => assignValues(states, expandBody(form, forms, inner), form);
  const steps = expandLoop(clauses, scope, { nested, stop: new Variable("stop"), enter, body });
  const after = scope.inner();
  const finals = enter(after);
  const value = result ? expand(result, after) : several(form.at, ...states.map((state) => ir.reference(state)));
  return ir.block([...initials, ...steps, ...finals], value);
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

function addEntry(table: Value, result: Value): Hash {
  const [key, value] = valuesIn(result).length === 2 ? valuesIn(result) : expected("(values key value)", result);
  return (table as Hash).put(key, { key, value });
}

const several = ir.intrinsic("values", (...results) => values(results));
const pushed = ir.intrinsic("for/list", (rest, value) => new Pair(value, rest));
const latest: Collector["gather"] = (_at, _gathered, value) => value;

const COLLECTORS: Readonly<Record<string, Collector>> = {
  "": { initial: () => ir.VOID, gather: (_at, _gathered, value) => inOrder([value, ir.VOID]) },
  "/list": {
    initial: () => ir.NULL,
    gather: pushed,
    finish: ir.intrinsic("for/list", (reversed) => listOf(items(reversed).reverse())),
  },
  "/vector": {
    initial: () => ir.NULL,
    gather: pushed,
    finish: ir.intrinsic("for/vector", (reversed) => items(reversed).reverse()),
  },
  "/hash": {
    initial: ir.intrinsic("for/hash", () => new Hash(false, isEqual)),
    gather: ir.intrinsic("for/hash", addEntry),
  },
  "/sum": { initial: () => ir.constant(0), gather: ir.intrinsic("for/sum", add) },
  "/product": { initial: () => ir.constant(1), gather: ir.intrinsic("for/product", multiply) },
  "/and": { initial: () => ir.TRUE, gather: latest, isDone: (gathered) => ir.branch(gathered, ir.FALSE, ir.TRUE) },
  "/or": { initial: () => ir.FALSE, gather: latest, isDone: (gathered) => gathered },
  "/first": { initial: () => ir.FALSE, gather: latest, isDone: () => ir.TRUE },
  "/last": { initial: () => ir.FALSE, gather: latest },
};

function family(name: string, nested: boolean): Library {
  return [
    ...Object.entries(COLLECTORS).flatMap(([suffix, collector]) =>
      forms({
        [`(${name}${suffix} ([name sequence] ...) body ...)`]: (form, scope) =>
          collecting(form, scope, nested, collector),
      }),
    ),
    ...forms({
      [`(${name}/fold ([name initial] ...) ([name sequence] ...) body ...)`]: (form, scope) =>
        folding(form, scope, nested),
    }),
  ];
}

export const LOOP_FORMS: Library = [
  ...family("for", false),
  ...family("for*", true),
  ...forms({ "(do ([name initial next] ...) (test result ...) body ...)": expandDo }),
];
