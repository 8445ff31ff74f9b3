import { add, atLeast, atMost, less, real } from "../numbers/arithmetic.ts";
import { natural, text, vector } from "../runtime/checks.ts";
import { expected } from "../runtime/faults.ts";
import { primitives } from "../runtime/primitives.ts";
import { cursorOver, elementsOf, isSequence, RangeCursor, Sequence, sequenceOf } from "../runtime/sequences.ts";
import { isList, listOf, Pair, type Value, Values } from "../runtime/values.ts";
import { hash } from "./hashes.ts";
import { rangeOf } from "./lists.ts";

const over = (collection: Value) => new Sequence(() => cursorOver(collection));

function* inclusiveRange(start: Value, end: Value, step: Value = 1): Generator<Value> {
  const isWithin = less(step, 0) ? atLeast : atMost;
  for (let next = real(start); isWithin(next, end); next = add(next, step)) yield next;
}

function* chained(sequences: readonly Value[]): Generator<Value> {
  for (const sequence of sequences) yield* elementsOf(sequence);
}

function* cycled(sequences: readonly Value[]): Generator<Value> {
  while (!chained(sequences).next().done) yield* chained(sequences);
}

function* indexed(sequence: Value): Generator<Value> {
  let position = 0;
  for (const element of elementsOf(sequence)) yield new Values([element, position++]);
}

export const SEQUENCES = primitives({
  "sequence? value": isSequence,
  "in-range start-or-end [end step]": (...args) => {
    const [start, end, step] = rangeOf(args);
    return new Sequence(() => new RangeCursor(start, end, step));
  },
  "in-inclusive-range start end [step]": (start, end, step) => sequenceOf(() => inclusiveRange(start, end, step)),
  "inclusive-range start end [step]": (start, end, step) => listOf([...inclusiveRange(start, end, step)]),
  "in-naturals [start]": (start = 0) => new Sequence(() => new RangeCursor(natural(start), Infinity, 1)),
  "in-list list": (list) => over(isList(list) ? list : expected("a list", list)),
  "in-vector vector": (all) => over(vector(all)),
  "in-string string": (value) => over(text(value)),
  "in-value value": (value) => over([value]),
  "in-hash table": (table) => over(hash(table)),
  "in-hash-keys table": (table) =>
    over(
      hash(table)
        .entries()
        .map((entry) => entry.key),
    ),
  "in-hash-values table": (table) =>
    over(
      hash(table)
        .entries()
        .map((entry) => entry.value),
    ),
  "in-hash-pairs table": (table) =>
    over(
      hash(table)
        .entries()
        .map(({ key, value }) => new Pair(key, value)),
    ),
  "in-sequences sequence ...": (...sequences) => sequenceOf(() => chained(sequences)),
  "in-cycle sequence ...": (...sequences) => sequenceOf(() => cycled(sequences)),
  "in-indexed sequence": (sequence) => sequenceOf(() => indexed(sequence)),
  "sequence->list sequence": (sequence) => listOf([...elementsOf(sequence)]),
});
