import { float } from "../numbers/tower.ts";
import { call, callGuarded, tailCall } from "../runtime/calls.ts";
import { items, symbolName } from "../runtime/checks.ts";
import { cpuMilliseconds, measured, realMilliseconds } from "../runtime/clock.ts";
import { isEqual, isEqv } from "../runtime/equality.ts";
import { callWithEscape } from "../runtime/exceptions.ts";
import { expected } from "../runtime/faults.ts";
import { Hash } from "../runtime/hash.ts";
import { isParameter, Parameter } from "../runtime/parameters.ts";
import { constants, keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import {
  Keywords,
  makeProcedure,
  type Procedure,
  procedure,
  signatureOfProcedure,
  withKeywords,
} from "../runtime/procedures.ts";
import { Struct } from "../runtime/structs.ts";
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
    if (rest.length === 0) return start;
    const given = rest.slice(0, -1).reduce((result, stage) => call(stage, ...valuesIn(result)), start);
    return tailCall(rest[rest.length - 1], [...valuesIn(given)]);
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
  const [result, cpu, real] = measured(() => call(procedure(callee), ...items(args)));
  return values([listOf(valuesIn(result)), cpu, real, 0]);
}

function isImmutable(value: Value): boolean {
  if (value instanceof Hash) return !value.mutable;
  return typeof value === "string" || (Array.isArray(value) && Object.isFrozen(value));
}

function structAsVector(value: Value): Value[] {
  const instance = value instanceof Struct ? value : expected("a struct", value);
  return [symbol(`struct:${instance.type.name}`), ...instance.shownFields(symbol("..."))];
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
    "boolean=? a b": (a, b) => a === b,
    "immutable? value": isImmutable,
    "struct? value": (value) => value instanceof Struct && value.type.isPrintable,
    "struct->list struct": (value) =>
      value instanceof Struct && value.type.transparent
        ? listOf(value.fields)
        : expected("a transparent struct", value),
    "struct->vector struct": structAsVector,
    "const value": (value) => forwarding("const", () => value),
    "negate predicate": (test) => forwarding("negated", (args) => call(procedure(test), ...args) === false),
    "conjoin predicate ...": (...tests) => joined(false, tests),
    "disjoin predicate ...": (...tests) => joined(true, tests),
    "compose|compose1 procedure ...": composed,
    "make-parameter value [guard name]": (value, guard, name = symbol("parameter-procedure")) =>
      new Parameter(symbolName(name), value, guard ? unary(guard) : (given) => given).procedure,
    "parameter? value": isParameter,
    "call/ec|call-with-escape-continuation|call/cc|call-with-current-continuation procedure": (body) =>
      callWithEscape(procedure(body)),
    "dynamic-wind before body after": wound,
    "time-apply procedure arguments": timeApply,
    "current-inexact-milliseconds": () => float(realMilliseconds()),
    "current-milliseconds": () => Math.floor(realMilliseconds()),
    "current-process-milliseconds": cpuMilliseconds,
    "collect-garbage [request]": () => undefined,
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
