import type { Shape, Word } from "@stele/core";
import { float } from "../../numbers/tower.ts";
import { Fault } from "../../runtime/faults.ts";
import type { Value } from "../../runtime/values.ts";
import { callingCore } from "../core-calls.ts";

/** The building library's words, which the engine hands over with core's. */
export class Drafts {
  constructor(private readonly words: readonly Word[]) {}

  shape(name: string, ...args: unknown[]): Shape {
    return this.call(name, args) as Shape;
  }

  /** A real size in the script's unit. A whole one is exact, as Rosetta's are. */
  usualSize(kind: string, name: string): Value {
    const size = (callingCore(() => this.call("usualSizes", [kind])) as Record<string, number>)[name];
    return Number.isInteger(size) ? size : float(size);
  }

  private call(name: string, args: readonly unknown[]): unknown {
    const word = this.words.find((each) => each.isDraft && each.name === name);
    if (!word) throw new Fault("needs the building library, which this host has not handed to the Lisp");
    return word.call(...args);
  }
}
