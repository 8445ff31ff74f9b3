import type { Param, Word } from "@stele/core";
import { isReserved } from "../expand/unbound.ts";
import { inexact } from "../numbers/arithmetic.ts";
import { isExact, isReal } from "../numbers/tower.ts";
import { type Library, Primitive } from "../runtime/primitives.ts";
import { Keywords, type Procedure } from "../runtime/procedures.ts";
import type { Signature } from "../runtime/signature.ts";
import { isList, type Value } from "../runtime/values.ts";
import { callingCore, kebabCase } from "./core-calls.ts";
import { Exchange } from "./exchange.ts";
import { asLocation, CoordinateSystem } from "./location.ts";
import { draw, Handle } from "./model.ts";

/** Binds the vocabulary table, apart from the names that Rosetta has for words we still lack. */
export function bindWords(words: readonly Word[]): Library {
  return words.flatMap((word) => {
    const name = kebabCase(word.name);
    if (isReserved(name)) return [];
    return [[name, word.isConstant ? callWord(word, new Keywords(), []) : primitiveFor(word, name)] as const];
  });
}

function primitiveFor(word: Word, name: string): Primitive {
  const signature = signatureOfWord(word, name);
  const body: Procedure =
    signature.keywords === "any"
      ? (keywords, ...args) => callWord(word, keywords as Keywords, args)
      : (...args) => callWord(word, new Keywords(), args);
  return new Primitive(signature, body);
}

function signatureOfWord({ params }: Word, name: string): Signature {
  const written = params.map(({ name, type, presence }) => {
    if (type === "options") return "#:option value ...";
    return presence === "required"
      ? kebabCase(name)
      : presence === "rest"
        ? `${kebabCase(name)} ...`
        : `[${kebabCase(name)}]`;
  });
  return {
    name,
    usage: `(${[name, ...written].join(" ")})`,
    least: params.filter((param) => param.presence === "required" && param.type !== "options").length,
    most: params.at(-1)?.presence === "rest" ? Infinity : params.length,
    keywords: params.some((param) => param.type === "options") ? "any" : [],
    requiredKeywords: [],
  };
}

function callWord(word: Word, keywords: Keywords, args: readonly Value[]): Value {
  const kind = kebabCase(word.name);
  // A question about a shape leaves it in the model, and draws nothing.
  const isDrawn = !word.isConstant && word.gives === "shapes" && String(word.group) !== "Asking";
  const exchange = new Exchange((shape, operands) =>
    isDrawn ? draw(shape, { kind }, operands) : new Handle(shape, { kind }),
  );
  return callingCore(() => {
    const result = exchange.toLisp(word.call(...argumentsFor(word, keywords, args, exchange)));
    if (isSetting(word) && args.length > 0) return undefined;
    // As in arithmetic, a float in gives a float out.
    return isReal(result) && args.some((arg) => isReal(arg) && !isExact(arg)) ? inexact(result) : result;
  });
}

/** A word like `units`, which sets a value or else tells it. As with Racket's parameters, setting gives void. */
function isSetting({ group, params }: Word): boolean {
  return group === "The run" && params.length === 1 && params[0].presence === "optional";
}

/** Keywords become the word's options object, wherever among its parameters that stands. */
function argumentsFor(word: Word, keywords: Keywords, args: readonly Value[], exchange: Exchange): unknown[] {
  const params = word.params[0]?.presence === "leading" && !isPlace(args[0]) ? word.params.slice(1) : word.params;
  const at = params.findIndex((param) => param.type === "options");
  const positional = keywords.size > 0 ? params.toSpliced(at, 1) : params;
  const converted = args.map((arg, i) => exchange.toJavaScript(arg, (positional[i] ?? positional.at(-1))?.type));
  if (keywords.size === 0) return converted;
  const options = Object.fromEntries(
    [...keywords].map(([name, value]) => [optionName(name, params[at]), exchange.toJavaScript(value)]),
  );
  return [...Array.from({ length: at }, (_, i) => converted[i]), options, ...converted.slice(at)];
}

function isPlace(value: Value): boolean {
  return asLocation(value) !== undefined || value instanceof CoordinateSystem || isList(value);
}

/** Tags are the user's own names, and stay as they are written. */
function optionName(keyword: string, param: Param): string {
  return param.name === "tags" ? keyword : keyword.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
