import { Frame, factor, motionOf, Point, Shape, type ValueType } from "@stele/core";
import { double } from "../numbers/arithmetic.ts";
import { float, isReal } from "../numbers/tower.ts";
import { call } from "../runtime/calls.ts";
import { items } from "../runtime/checks.ts";
import { isEqual } from "../runtime/equality.ts";
import { expected } from "../runtime/faults.ts";
import { Hash } from "../runtime/hash.ts";
import { displayed } from "../runtime/printer.ts";
import { isProcedure, makeProcedure } from "../runtime/procedures.ts";
import { Char, isList, listOf, Sym, symbol, type Value } from "../runtime/values.ts";
import { axesAt } from "./kinds.ts";
import { Color } from "./layers.ts";
import { asLocation, CoordinateSystem, Location, WORLD, worldOf } from "./location.ts";
import { Handle } from "./model.ts";

/** Converts the arguments of one call of a JavaScript function, and then its result. */
export class Exchange {
  /** The shapes that were passed where the function takes shapes. */
  readonly operands: Handle[] = [];
  /** What strings and numbers were in Lisp, so that a symbol or a fraction that comes back is one again. */
  private readonly originals = new Map<unknown, Value>();

  constructor(private readonly wrapShape: (shape: Shape, operands: readonly Handle[]) => Handle) {}

  toJavaScript(value: Value, type: ValueType = "any"): unknown {
    if (isReal(value)) return this.remembering(double(value), value);
    if (value instanceof Sym) return this.remembering(value.name, value);
    if (value instanceof Char) return value.text;
    if (value instanceof Color) return value.hex;
    if (value instanceof Handle) {
      if (type === "shapes") this.operands.push(value);
      return value.shape;
    }
    if (value instanceof CoordinateSystem) return new Frame(factor(value.axes).rigid);
    const place = asLocation(value);
    if (place) {
      const isFrame = type === "frame" || (type === "at" && place.cs !== WORLD);
      return isFrame ? new Frame(factor(axesAt(place)).rigid) : new Point(...worldOf(place));
    }
    return this.compoundToJavaScript(value, type);
  }

  private compoundToJavaScript(value: Value, type: ValueType): unknown {
    if (isList(value)) return items(value).map((item) => this.toJavaScript(item, type));
    if (Array.isArray(value)) return value.map((item) => this.toJavaScript(item, type));
    if (value instanceof Hash)
      return Object.fromEntries(value.entries().map((entry) => [displayed(entry.key), this.toJavaScript(entry.value)]));
    if (isProcedure(value)) {
      return (...args: unknown[]) => {
        const exchange = new Exchange((shape) => new Handle(shape, { kind: "shape" }));
        return exchange.toJavaScript(call(value, ...args.map((arg) => exchange.toLisp(arg))));
      };
    }
    return typeof value === "object"
      ? expected("a number, a string, a location, a shape or a list of those", value)
      : value;
  }

  private remembering(converted: unknown, original: Value): unknown {
    if (!this.originals.has(converted)) this.originals.set(converted, original);
    return converted;
  }

  /** A whole number becomes an exact integer, so that it can serve as a count. */
  toLisp(value: unknown): Value {
    if (this.originals.has(value)) return this.originals.get(value);
    if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : float(value);
    if (value instanceof Shape) return this.wrapShape(value, this.operands);
    if (value instanceof Point)
      return new Location([value.x, value.y, value.z].map((n) => this.toLisp(n)) as [number, number, number], WORLD);
    if (value instanceof Frame) return new Location([0, 0, 0], new CoordinateSystem(motionOf(value)));
    if (Array.isArray(value)) return listOf(value.map((item) => this.toLisp(item)));
    if (typeof value === "function") {
      return makeProcedure(value.name, "argument ...", (...args) =>
        this.toLisp(value(...args.map((arg) => this.toJavaScript(arg)))),
      );
    }
    if (typeof value !== "object") return value;
    if (value === null) return false;
    const entries = Object.entries(value).map(([key, item]) => ({ key: symbol(key), value: this.toLisp(item) }));
    return entries.reduce((table, entry) => table.put(entry.key, entry), new Hash(false, isEqual));
  }
}
