import type { Position } from "@stele/core";
import { reversed } from "../library/lists.ts";
import { withMembers } from "../library/sets.ts";
import { add, multiply } from "../numbers/arithmetic.ts";
import { exactly, items, natural } from "../runtime/checks.ts";
import { type Comparison, Hash, type HashSet } from "../runtime/hash.ts";
import { Pair, type Value } from "../runtime/values.ts";
import { inOrder } from "./body.ts";
import type { Expr } from "./ir.ts";
import * as ir from "./ir.ts";

/** How a `for` form gathers the values of its body. */
export interface Collector {
  readonly initial: (at: Position) => Expr;
  readonly gather: (at: Position, gathered: Expr, value: Expr) => Expr;
  readonly isDone?: (gathered: Expr) => Expr;
  readonly finish?: (at: Position, gathered: Expr) => Expr;
}

export const pushed = ir.intrinsic("for/list", (rest, value) => new Pair(value, rest));
const latest: Collector["gather"] = (_at, _gathered, value) => value;

function tableCollector(by: Comparison): Collector {
  return {
    initial: ir.intrinsic("for/hash", () => new Hash(false, by)),
    gather: ir.intrinsic("for/hash", (table, result) => {
      const [key, value] = exactly(2, result);
      return (table as Hash).put(key, { key, value });
    }),
  };
}

function setCollector(mutable: boolean, by: Comparison): Collector {
  return {
    initial: ir.intrinsic("for/set", () => withMembers(new Hash(mutable, by), [])),
    gather: ir.intrinsic("for/set", (set, member) => withMembers((set as HashSet).table, [member])),
  };
}

export const VECTOR_COLLECTOR: Collector = {
  initial: () => ir.NULL,
  gather: pushed,
  finish: ir.intrinsic("for/vector", (backwards) => items(backwards).reverse()),
};

const startVector = ir.intrinsic("for/vector", () => []);
const isFull = ir.intrinsic("for/vector", (found, size) => (found as Value[]).length >= natural(size));
const appendTo = ir.intrinsic("for/vector", (found, value) => {
  (found as Value[]).push(value);
  return found;
});
const filledUp = ir.intrinsic("for/vector", (found, size, fill) =>
  Array.from({ length: natural(size) }, (_, i) => (i < (found as Value[]).length ? (found as Value[])[i] : fill)),
);

/** Stops when the vector is full, and fills what is left if the loop ends first. */
export function sizedVectorCollector(at: Position, size: Expr, fill: Expr): Collector {
  return {
    initial: startVector,
    gather: appendTo,
    isDone: (found) => isFull(at, found, size),
    finish: (_, found) => filledUp(at, found, size, fill),
  };
}

/** By what follows `for` in the form's name. */
export const COLLECTORS: Readonly<Record<string, Collector>> = {
  "": { initial: () => ir.VOID, gather: (_at, _gathered, value) => inOrder([value, ir.VOID]) },
  "/list": { initial: () => ir.NULL, gather: pushed, finish: ir.intrinsic("for/list", reversed) },
  "/hash": tableCollector(""),
  "/hasheq": tableCollector("eq"),
  "/hasheqv": tableCollector("eqv"),
  "/set": setCollector(false, ""),
  "/seteq": setCollector(false, "eq"),
  "/seteqv": setCollector(false, "eqv"),
  "/mutable-set": setCollector(true, ""),
  "/sum": { initial: () => ir.constant(0), gather: ir.intrinsic("for/sum", add) },
  "/product": { initial: () => ir.constant(1), gather: ir.intrinsic("for/product", multiply) },
  "/and": { initial: () => ir.TRUE, gather: latest, isDone: (gathered) => ir.branch(gathered, ir.FALSE, ir.TRUE) },
  "/or": { initial: () => ir.FALSE, gather: latest, isDone: (gathered) => gathered },
  "/first": { initial: () => ir.FALSE, gather: latest, isDone: () => ir.TRUE },
  "/last": { initial: () => ir.FALSE, gather: latest },
};
