import type { Word } from "@stele/core";
import { compile } from "./emit/emitter.ts";
import { expandTopLevel } from "./expand/body.ts";
import { block, intrinsic, lambda, reference, Variable } from "./expand/ir.ts";
import { type Linker, type Module, moduleForms } from "./expand/modules.ts";
import { type Binding, bindingsOf, Scope } from "./expand/scope.ts";
import { RACKET, RACKET_LIBRARIES } from "./library/racket.ts";
import { read } from "./read/reader.ts";
import { chooseBackend, NEAREST_BACKEND } from "./rosetta/backends.ts";
import { buildingElements } from "./rosetta/building/building.ts";
import { handlesWithin, model } from "./rosetta/model.ts";
import { PLANET, ROSETTA } from "./rosetta/rosetta.ts";
import { withWords } from "./rosetta/words.ts";
import { emit } from "./runtime/output.ts";
import { printed } from "./runtime/printer.ts";
import { type Value, valuesIn } from "./runtime/values.ts";

/** The top-level definitions that may be models, each as a function that gives its present value. */
export type Definitions = ReadonlyMap<string, () => Value>;

/** A top-level value is drawn if it holds shapes, and otherwise printed. */
const useResult = intrinsic("top level", (result) => {
  for (const value of valuesIn(result)) {
    const shapes = handlesWithin(value);
    for (const shape of shapes) model().keep(shape);
    if (shapes.length === 0 && value !== undefined) emit(`${printed(value)}\n`);
  }
});

const gather = intrinsic("top level", (...getters) => getters);

/** Reads, expands, checks and compiles a file, running none of it. The result runs it. */
export function compileProgram(text: string, file: string, words: readonly Word[]): () => Definitions {
  const scope = startingScope(words).inner();
  const steps = expandTopLevel(read(text, file), scope, useResult);
  const variables = [...scope.own().values()].filter(mayBeModel);
  const getters = variables.map((variable) => lambda(variable.name, [], reference(variable)));
  const run = compile(block(steps, gather({ file, line: 1, column: 1 }, ...getters)));
  return () => new Map((run() as (() => Value)[]).map((getter, i) => [variables[i].name, getter]));
}

/** Leaving out the functions that need arguments spares them the check of how many they got. */
function mayBeModel(binding: Binding): binding is Variable {
  return binding instanceof Variable && !binding.lambda?.signature.least;
}

/** Everything built in is visible without a `require`. Where names clash, Rosetta's win, then Racket's. */
function startingScope(words: readonly Word[]): Scope {
  const builtIn = bindingsOf(withWords([...RACKET, ...ROSETTA, ...buildingElements(words)], words));
  const root = new Scope();
  const linker: Linker = { imports: root.inner(), find: (path) => findLibrary(path, builtIn), useResult };
  for (const [name, binding] of [...builtIn, ...bindingsOf(moduleForms(linker))]) root.import(name, binding);
  return linker.imports;
}

function findLibrary(path: string, builtIn: ReadonlyMap<string, Binding>): Module | undefined {
  if (RACKET_LIBRARIES.test(path)) return { exports: bindingsOf(RACKET) };
  const [isRosetta, planet, part] = /^(planet\/)?rosetta(?:\/([^/]+).*)?$/.exec(path) ?? [];
  if (!isRosetta) return undefined;
  const exports = planet ? new Map([...builtIn, ...bindingsOf(PLANET)]) : builtIn;
  if (NEAREST_BACKEND.has(part)) return { exports, start: () => chooseBackend(part) };
  return [undefined, "main", "base", "util"].includes(part) ? { exports } : undefined;
}
