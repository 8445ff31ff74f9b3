import { float } from "../numbers/tower.ts";
import { call, callGuarded, tailCall } from "../runtime/calls.ts";
import { items, natural } from "../runtime/checks.ts";
import { isEqual, isEqv } from "../runtime/equality.ts";
import { callWithEscape } from "../runtime/exceptions.ts";
import { isParameter, Parameter } from "../runtime/parameters.ts";
import { constants, keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import {
  isProcedure,
  Keywords,
  makeProcedure,
  type Procedure,
  procedure,
  signatureOfProcedure,
  withKeywords,
} from "../runtime/procedures.ts";
import { listOf, symbol, type Value, values, valuesIn } from "../runtime/values.ts";
import { unary } from "./mapping.ts";

/** A procedure that takes whatever it is given, keywords apart from the rest. */
function forwarding(name: string, body: (args: Value[], keywords: Keywords) => Value): Procedure {
  return makeProcedure(name, "argument ... #:...", (...args) => {
    const keywords = args.at(-1) instanceof Keywords ? (args.pop() as Keywords) : new Keywords();
    return body(args, keywords);
  });
}

function composed(...stages: Value[]): Procedure {
  const [first, ...rest] = stages.map(procedure).reverse();
  return forwarding("composed", (args, keywords) => {
    const start = first ? call(first, ...withKeywords(first, args, keywords)) : values(args);
    return rest.reduce((result, stage) => call(stage, ...valuesIn(result)), start);
  });
}

type Join = (earlier: Value[], later: Value[]) => Value[];

/** Gathers arguments until there are enough. The first step calls only if no more could be added, as Racket's does. */
function curried(callee: Procedure, join: Join, args: Value[], keywords: Keywords, isFirst: boolean): Value {
  const { name, least, most } = signatureOfProcedure(callee);
  if (isFirst ? args.length > 0 && args.length >= most : args.length >= least) {
    return tailCall(callee, withKeywords(callee, args, keywords));
  }
  return forwarding(`curried:${name}`, (more, moreKeywords) =>
    curried(callee, join, join(args, more), new Keywords([...keywords, ...moreKeywords]), isFirst && args.length === 0),
  );
}

function wound(before: Value, body: Value, after: Value): Value {
  call(procedure(before));
  try {
    return callGuarded(procedure(body));
  } finally {
    call(procedure(after));
  }
}

function timeApply(callee: Value, args: Value): Value {
  const start = performance.now();
  const results = listOf(valuesIn(call(procedure(callee), ...items(args))));
  const elapsed = Math.round(performance.now() - start);
  return values([results, elapsed, elapsed, 0]);
}

/** Tries each predicate until one gives a result whose truth is `wanted`. */
function joined(wanted: boolean, tests: readonly Value[]): Procedure {
  const checked = tests.map(procedure);
  return forwarding(wanted ? "disjoined" : "conjoined", (args) =>
    checked.reduce((result: Value, test) => ((result !== false) === wanted ? result : call(test, ...args)), !wanted),
  );
}

export const CONTROL: Library = [
  ...constants({ true: true, false: false }),
  ...primitives({
    "not|false? value": (value) => value === false,
    "boolean? value": (value) => typeof value === "boolean",
    "xor a b": (a, b) => (a === false ? b : b === false && a),
    "eq?|eqv? a b": isEqv,
    "equal? a b": isEqual,
    "void value ...": () => undefined,
    "void? value": (value) => value === undefined,
    "identity value": (value) => value,
    "values value ...": (...args) => values(args),
    "procedure? value": isProcedure,
    "object-name value": (value) => isProcedure(value) && symbol(signatureOfProcedure(value).name),
    "procedure-arity-includes? procedure count": (callee, count) => {
      const { least, most } = signatureOfProcedure(procedure(callee));
      return natural(count) >= least && natural(count) <= most;
    },
    "const value": (value) => forwarding("const", () => value),
    "negate predicate": (test) => forwarding("negated", (args) => call(procedure(test), ...args) === false),
    "conjoin predicate ...": (...tests) => joined(false, tests),
    "disjoin predicate ...": (...tests) => joined(true, tests),
    "compose|compose1 procedure ...": composed,
    "make-parameter value [guard]": (value, guard) =>
      new Parameter("parameter-procedure", value, guard ? unary(guard) : (given) => given).procedure,
    "parameter? value": isParameter,
    "call/ec|call-with-escape-continuation|call/cc|call-with-current-continuation procedure": (body) =>
      callWithEscape(procedure(body)),
    "dynamic-wind before body after": wound,
    "time-apply procedure arguments": timeApply,
    "current-inexact-milliseconds": () => float(performance.timeOrigin + performance.now()),
    "current-milliseconds": () => Date.now(),
  }),
  ...primitives(
    {
      "call-with-values producer consumer": (producer, consumer) =>
        tailCall(procedure(consumer), [...valuesIn(call(procedure(producer)))]),
    },
    { tail: true },
  ),
  ...keywordPrimitives(
    {
      "apply procedure arguments arguments ... #:...": (keywords, callee, ...args) => {
        const spread = items(args.pop());
        return tailCall(procedure(callee), withKeywords(procedure(callee), args.concat(spread), keywords));
      },
      "curry procedure argument ... #:...": (keywords, callee, ...args) =>
        curried(procedure(callee), (earlier, later) => [...earlier, ...later], args, keywords, true),
      "curryr procedure argument ... #:...": (keywords, callee, ...args) =>
        curried(procedure(callee), (earlier, later) => [...later, ...earlier], args, keywords, true),
    },
    { tail: true },
  ),
];
