import { inexact } from "../numbers/arithmetic.ts";
import { type Library, Primitive, primitives } from "../runtime/primitives.ts";
import { NUMBERS } from "./numbers.ts";
import { TRIGONOMETRY } from "./trigonometry.ts";

const SHARED = "+ - * = < > <= >= min max abs";
const FLONUM = `${SHARED} / sqrt expt exp log sin cos tan asin acos atan floor ceiling round truncate`;
const FIXNUM = `${SHARED} quotient remainder modulo`;

function prefixed(prefix: string, names: string): Library {
  return [...NUMBERS, ...TRIGONOMETRY].flatMap(([name, word]): Library => {
    if (!(word instanceof Primitive) || !names.split(" ").includes(name)) return [];
    const usage = `(${prefix}${word.signature.usage.slice(1)}`;
    return [[prefix + name, new Primitive({ ...word.signature, name: prefix + name, usage }, word.body, word.traits)]];
  });
}

/** racket/flonum and racket/fixnum. They are the general operations, and so accept more than Racket's do. */
export const MACHINE_NUMBERS: Library = [
  ...prefixed("fl", FLONUM),
  ...prefixed("fx", FIXNUM),
  ...primitives({ "->fl|fx->fl integer": inexact }),
];
