import { call } from "../runtime/calls.ts";
import { index, items, natural, vector } from "../runtime/checks.ts";
import { keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import { procedure } from "../runtime/procedures.ts";
import { change } from "../runtime/trail.ts";
import { listOf, type Value } from "../runtime/values.ts";
import { predicate, rowsOf, sorted, unary } from "./mapping.ts";

function slice(value: Value, start: Value = 0, end?: Value): Value[] {
  const all = vector(value);
  const last = index(end ?? all.length, all.length);
  return all.slice(index(start, last), last);
}

export const VECTORS: Library = [
  ...primitives({
    "vector? value": Array.isArray,
    "vector|vector-immutable value ...": (...args) => args,
    "make-vector count [value]": (count, ...fill) => new Array(natural(count)).fill(fill.length > 0 ? fill[0] : 0),
    "build-vector count procedure": (count, f) => [...new Array(natural(count)).keys()].map(unary(f)),
    "vector-length vector": (all) => vector(all).length,
    "vector-ref vector index": (all, at) => vector(all)[index(at, vector(all).length - 1)],
    "vector-set! vector index value": (all, at, value) => {
      change(vector(all), index(at, vector(all).length - 1), value);
    },
    "vector-fill! vector value": (all, value) => {
      for (const i of vector(all).keys()) change(vector(all), i, value);
    },
    "vector->list vector": (all) => listOf(vector(all)),
    "list->vector list": items,
    "vector-copy vector [start end]": slice,
    "vector-take vector count": (all, count) => slice(all, 0, count),
    "vector-drop vector count": (all, count) => slice(all, count),
    "vector-append vector ...": (...vectors) => vectors.flatMap(vector),
    "vector-map procedure vector vector ...": (f, ...vectors) =>
      rowsOf(vectors.map(vector)).map((row) => call(procedure(f), ...row)),
    "vector-filter predicate vector": (test, all) => vector(all).filter(predicate(test)),
    "vector-count predicate vector": (test, all) => vector(all).filter(predicate(test)).length,
  }),
  ...keywordPrimitives({
    "vector-sort vector less? #:key": (keywords, all, isLess) => sorted(keywords, vector(all), isLess),
  }),
];
