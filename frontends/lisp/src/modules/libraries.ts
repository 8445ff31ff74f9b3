// What is built in, and the libraries that stand for it.
import type { Word } from "@stele/core";
import { type Binding, bindingsOf } from "../expand/scope.ts";
import { RACKET, RACKET_LIBRARIES } from "../library/racket.ts";
import { chooseBackend, NEAREST_BACKEND } from "../rosetta/backends.ts";
import { buildingElements } from "../rosetta/building/building.ts";
import { PLANET, ROSETTA } from "../rosetta/rosetta.ts";
import { withWords } from "../rosetta/words.ts";
import type { Bindings, Module } from "./module.ts";

const ROSETTA_PARTS = [undefined, "main", "base", "util"];

/** The files of a program share one set of bindings, so that a name passed on by one of them is known for what it is. */
export class Libraries {
  /** Visible without a `require`. Where names clash, Rosetta's win, then Racket's. */
  readonly all: Bindings;
  readonly racket: Bindings = bindingsOf(RACKET);
  private readonly planet: Bindings;
  private readonly own: ReadonlySet<Binding>;

  private constructor(words: readonly Word[]) {
    this.all = bindingsOf(withWords([...RACKET, ...ROSETTA, ...buildingElements(words)], words));
    this.planet = new Map([...this.all, ...bindingsOf(PLANET)]);
    this.own = new Set([...this.all.values(), ...this.planet.values(), ...this.racket.values()]);
  }

  private static readonly made = new WeakMap<readonly Word[], Libraries>();

  static of(words: readonly Word[]): Libraries {
    const libraries = Libraries.made.get(words) ?? new Libraries(words);
    Libraries.made.set(words, libraries);
    return libraries;
  }

  isBuiltIn(binding: Binding): boolean {
    return this.own.has(binding);
  }

  /** Finds a library by its path, such as `racket/list` or `planet/rosetta`. */
  find(path: string): Module | undefined {
    if (RACKET_LIBRARIES.test(path)) return { exports: this.racket, isAmbient: true };
    const [isRosetta, planet, part] = /^(planet\/)?rosetta(?:\/([^/]+).*)?$/.exec(path) ?? [];
    if (!isRosetta) return undefined;
    const exports = planet ? this.planet : this.all;
    if (NEAREST_BACKEND.has(part)) return { exports, atRequire: () => chooseBackend(part) };
    return ROSETTA_PARTS.includes(part) ? { exports } : undefined;
  }

  /** The names that a lacked library's may be a slip for. */
  static readonly ROSETTA_PATHS = ["rosetta", ...[...NEAREST_BACKEND.keys()].map((name) => `rosetta/${name}`)];
}
