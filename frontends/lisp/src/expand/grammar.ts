import { datumOf, headName, type Identifier, type ListSyntax, refuse, type Syntax } from "../read/syntax.ts";
import { brief } from "../runtime/printer.ts";

// Checks of the way a form is written. A failure is reported with the name and usage of the form being expanded.

class Malformed extends Error {
  constructor(
    readonly syntax: Syntax,
    message: string,
  ) {
    super(message);
  }
}

export function malformed(syntax: Syntax, problem: string): never {
  throw new Malformed(syntax, problem);
}

export function inForm<T>(form: ListSyntax, usage: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    return refuse(thrown.syntax.at, `${headName(form)}: ${thrown.message}`, `Write it as ${usage}.`);
  }
}

export function misfit(syntax: Syntax, wanted: string): never {
  return malformed(syntax, `expects ${wanted}, but found ${brief(datumOf(syntax)).replace(/^'/, "")}`);
}

/** What follows the form's name. */
export function operands(form: ListSyntax, least: number, most = Infinity): Syntax[] {
  if (form.tail) malformed(form.tail, "cannot have a dot");
  if (form.items.length - 1 < least) malformed(form, "is missing a part");
  if (form.items.length - 1 > most) malformed(form.items[most + 1], "has a part too many");
  return form.items.slice(1);
}

export function elements(syntax: Syntax, wanted: string, least = 0, most = Infinity): readonly Syntax[] {
  const fits = syntax.kind === "list" && !syntax.tail && syntax.items.length >= least && syntax.items.length <= most;
  return fits ? syntax.items : misfit(syntax, wanted);
}

export function identifier(syntax: Syntax): Identifier {
  return syntax.kind === "identifier" ? syntax : misfit(syntax, "a name");
}

export function identifiers(syntax: Syntax): Identifier[] {
  return elements(syntax, "a list of names").map(identifier);
}

/** The clauses of a `let`, or of anything that looks like one. */
export function pairs(syntax: Syntax): (readonly Syntax[])[] {
  return elements(syntax, "a list of [name value] pairs").map((pair) => elements(pair, "[name value]", 2, 2));
}
