import { SourceMap, type SourceMapping } from "node:module";
import { resolve } from "node:path";
import { describe, nearestName, type Position, type Source, SteleError, type Word } from "@stele/core";
import type { Bundle } from "./bundle.ts";

/** Enough frames to get out of core and through a good chain of the script's own calls. */
const FRAMES = 30;

let bundles = 0;

/** Turns JavaScript stacks, taken while a bundle runs, into places in the files that the user wrote. */
export class Tracer {
  /** Importing this runs the bundle. */
  readonly url: string;
  readonly #label = `stele-script-${++bundles}`;
  readonly #bundle: Bundle;
  readonly #words: readonly Word[];
  #map: SourceMap | undefined;

  constructor(bundle: Bundle, words: readonly Word[]) {
    this.#bundle = bundle;
    this.#words = words;
    this.url = `data:text/javascript;base64,${Buffer.from(`${bundle.code}\n//# sourceURL=${this.#label}`).toString("base64")}`;
    Error.stackTraceLimit = FRAMES;
  }

  here(): Source {
    return this.#sourceOf(new Error());
  }

  /** Runs the script's code, and words whatever it throws as an error at its line. */
  async guard<T>(code: () => Promise<T>): Promise<T> {
    let stray: (thrown: unknown) => void = () => {};
    // What a timer throws, or a promise that nobody awaits, is the script's fault too.
    const strayed = new Promise<never>((_, reject) => {
      stray = reject;
    });
    process.on("uncaughtException", stray);
    try {
      const result = await Promise.race([code(), strayed]);
      await Promise.race([new Promise(setImmediate), strayed]);
      return result;
    } catch (thrown) {
      throw this.#explained(thrown);
    } finally {
      process.off("uncaughtException", stray);
    }
  }

  #explained(thrown: unknown): SteleError {
    if (thrown instanceof SteleError) return thrown;
    if (!(thrown instanceof Error)) {
      return new SteleError(`the script threw ${describe(thrown)}`, {
        hint: "Throw `new Error(...)` instead, and the line will be shown.",
      });
    }
    const source = this.#sourceOf(thrown);
    if (thrown instanceof RangeError && thrown.message.includes("call stack")) {
      return new SteleError("the recursion is too deep", {
        hint: "Look for a function that calls itself without end.",
        source,
        cause: thrown,
      });
    }
    const message = thrown.message.replaceAll("stele$", "");
    return new SteleError(message || thrown.name, { hint: this.#hintFor(message), source, cause: thrown });
  }

  #hintFor(message: string): string | undefined {
    const names = this.#words.map(({ name }) => name);
    const unbound = /^(\S+) is not defined$/.exec(message)?.[1];
    const word = unbound && nearestName(unbound, names);
    if (word)
      return `${word === unbound ? "Import it" : `Did you mean ${word}? Import it`}: import { ${word} } from "stele-cad";`;
    if (unbound) return "Check its spelling, and that it is declared or imported.";
    const method = /\.(\w+) is not a function$/.exec(message)?.[1];
    if (method && names.includes(method)) return `Shapes have no methods: write ${method}(shape, ...).`;
    return /of (undefined|null)/.test(message)
      ? "Look for an index past the end, or a name used before it has a value."
      : undefined;
  }

  #sourceOf(error: Error): Source {
    return () =>
      [...(error.stack ?? "").matchAll(new RegExp(`${this.#label}:(\\d+):(\\d+)`, "g"))].flatMap(([, line, column]) =>
        this.#original(Number(line), Number(column)),
      );
  }

  #original(line: number, column: number): Position[] {
    this.#map ??= new SourceMap(JSON.parse(this.#bundle.map));
    const entry: Partial<SourceMapping> = this.#map.findEntry(line - 1, column - 1);
    const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
    // A line with no mapping of its own is the bundler's code.
    if (!originalSource || entry.generatedLine !== line - 1 || /^stele(-meta)?:/.test(originalSource)) return [];
    return [{ file: resolve(this.#bundle.folder, originalSource), line: originalLine + 1, column: originalColumn + 1 }];
  }
}
