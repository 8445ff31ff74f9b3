import { Fault } from "../runtime/faults.ts";
import type { Value } from "../runtime/values.ts";

/** A top-level variable of the REPL. Code reads it at each use, and so sees the latest definition. */
export class Cell {
  isDefined = false;
  private held: Value;

  /** Until it is defined, it means what `otherwise` gives, which may throw. */
  constructor(
    private readonly name: string,
    private readonly otherwise: () => Value,
  ) {}

  get value(): Value {
    return this.isDefined ? this.held : this.otherwise();
  }

  set value(value: Value) {
    if (!this.isDefined) {
      const hint = `Use (define ${this.name} ...) first.`;
      throw new Fault(`set!: ${this.name} has not been defined here`, { kind: "variable", signed: true, hint });
    }
    this.held = value;
  }

  define(value: Value): void {
    this.isDefined = true;
    this.held = value;
  }
}
