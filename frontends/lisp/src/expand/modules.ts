import { nearestName } from "@stele/core";
import { datumOf, headName, isNamed, refuse, type Syntax } from "../read/syntax.ts";
import type { Library } from "../runtime/primitives.ts";
import { written } from "../runtime/printer.ts";
import { expandTopLevel } from "./body.ts";
import { elements, identifier, malformed, misfit, operands } from "./grammar.ts";
import { type Expr, intrinsic } from "./ir.ts";
import { type Binding, definers, type Scope } from "./scope.ts";

/** Something that `require` can name. */
export interface Module {
  readonly exports: ReadonlyMap<string, Binding>;
  /** Runs at the place of the `require`. */
  readonly start?: () => void;
}

/** What a file's module forms need from the program that it is part of. */
export interface Linker {
  /** The scope between the built-in names and the file's own. */
  readonly imports: Scope;
  /** Finds a library by its path, such as `racket/list` or `planet/rosetta`. */
  find(path: string): Module | undefined;
  useResult: Parameters<typeof expandTopLevel>[2];
}

function resolve(spec: Syntax, linker: Linker): Module {
  if (spec.kind === "identifier") return library(spec, spec.name, linker);
  if (spec.kind === "literal" && typeof spec.value === "string") return refuseFile(spec);
  const [, first, ...rest] = elements(spec, "a module's name", 2);
  switch (headName(spec)) {
    case "planet":
      return library(spec, `planet/${planetPath(first)}`, linker);
    case "file":
      return refuseFile(spec);
    case "prefix-in": {
      const module = resolve(rest[0] ?? malformed(spec, "needs a module after the prefix"), linker);
      const prefix = identifier(first).name;
      return { ...module, exports: new Map([...module.exports].map(([name, binding]) => [prefix + name, binding])) };
    }
    case "only-in":
    case "rename-in":
    case "except-in":
      return filtered(headName(spec), resolve(first, linker), rest);
    default:
      return misfit(spec, "a module's name, only-in, except-in, prefix-in or rename-in");
  }
}

/** `aml/rosetta:1:=48` is the library `rosetta`, whatever its owner and version. */
function planetPath(spec: Syntax): string {
  return written(datumOf(spec))
    .replace(/"/g, "")
    .replace(/^[^/]*\//, "")
    .replace(/:[^/]*/, "");
}

function library(spec: Syntax, path: string, linker: Linker): Module {
  const hint = "It has racket and its parts, rosetta, and rosetta/NAME for a backend such as autocad or tikz.";
  return linker.find(path) ?? refuse(spec.at, `Stele's Lisp lacks the library ${path}`, hint);
}

function refuseFile({ at }: Syntax): never {
  return refuse(at, "Stele's Lisp lacks require between files", "Copy the definitions into this file.");
}

function filtered(filter: string | undefined, module: Module, clauses: readonly Syntax[]): Module {
  const exports = new Map(filter === "only-in" ? [] : module.exports);
  for (const clause of clauses) {
    const [from, to = from] = (clause.kind === "list" ? elements(clause, "[name new-name]", 2, 2) : [clause]).map(
      identifier,
    );
    exports.delete(from.name);
    if (filter === "except-in") continue;
    const nearest = () => nearestName(from.name, module.exports.keys());
    const binding = module.exports.get(from.name);
    exports.set(
      to.name,
      binding ?? refuse(from.at, `the module has no ${from.name}`, nearest() && `Did you mean ${nearest()}?`),
    );
  }
  return { ...module, exports };
}

export function moduleForms(linker: Linker): Library {
  return definers({
    "(require module ...)": (form) => {
      const starts = operands(form, 0).flatMap((spec): Expr[] => {
        const { exports, start } = resolve(spec, linker);
        for (const [name, binding] of exports) linker.imports.import(name, binding);
        return start ? [intrinsic("require", start)(spec.at)] : [];
      });
      return () => starts.map((value) => ({ value }));
    },
    // A script is the only module of its program, so nothing reads what it provides.
    "(provide name ...)": () => () => [],
    "(module+ main body ...)": (form, scope) => {
      const [name, ...body] = operands(form, 1);
      return () => (isNamed(name, "main") ? expandTopLevel(body, scope.inner(), linker.useResult) : []);
    },
  });
}
