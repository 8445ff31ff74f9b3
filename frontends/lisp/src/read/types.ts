// Typed Racket runs as Racket does once its annotations are gone. They are passed over, not checked.
import { headName, isNamed, keywordOf, type ListSyntax, listSyntax, type Syntax } from "./syntax.ts";

const DECLARATIONS = /^(?:define-type|define-type-alias|:print-type|:type)$/;
const AROUND_A_VALUE = /^(?:ann|cast|inst|assert)$/;
const WITH_A_COLON = /^((?:define|lambda|λ|case-lambda|let|letrec|let\*|let\/[ce]c|do|struct|for\*?)(?:[-/][a-z]+)?):$/;

export function withoutTypes(forms: readonly Syntax[]): Syntax[] {
  return forms.filter((form) => !isDeclaration(form)).map(untyped);
}

/** `(: name type)` is one; Rosetta's interval `(: < a .. b >)` is not. */
function isDeclaration(form: Syntax): boolean {
  if (form.kind !== "list") return false;
  return headName(form) === ":"
    ? !form.items.some((item) => isNamed(item, ".."))
    : DECLARATIONS.test(headName(form) ?? "");
}

function untyped(syntax: Syntax): Syntax {
  if (syntax.kind === "vector" && isNamed(syntax.items[1], ":")) return syntax.items[0];
  if (syntax.kind !== "list" || headName(syntax) === "quote") return syntax;
  const head = headName(syntax) ?? "";
  if (AROUND_A_VALUE.test(head) && syntax.items.length > 1 && !isNamed(syntax.items[1], ":"))
    return untyped(syntax.items[1]);
  if (head === "require/typed") return untypedRequire(syntax);
  return unannotated(withoutTypeVariables(renamed(syntax, head.replace(WITH_A_COLON, "$1"))));
}

function renamed(form: ListSyntax, name: string): ListSyntax {
  const [head, ...rest] = form.items;
  return head?.kind === "identifier" ? { ...form, items: [{ ...head, name }, ...rest] } : form;
}

function untypedRequire(form: ListSyntax): Syntax {
  return renamed({ ...form, items: form.items.slice(0, 2) }, "require");
}

/** `(define #:forall (A) ...)` and `(struct (A) name ...)` */
function withoutTypeVariables(form: ListSyntax): ListSyntax {
  const [head, first, ...rest] = form.items;
  if (["forall", "∀"].includes(keywordOf(first) ?? "")) return { ...form, items: [head, ...rest.slice(1)] };
  return headName(form) === "struct" && first?.kind === "list" ? { ...form, items: [head, ...rest] } : form;
}

/** Takes `: type` out of a list. `[name : type]` is then the name, and `(a rest : type *)` is `(a . rest)`. */
function unannotated({ items, tail, at }: ListSyntax): Syntax {
  const colon = items.findIndex((item, i) => i > 0 && isNamed(item, ":"));
  if (colon < 0) return listSyntax(withoutTypes(items), at, tail);
  const [before, after] = [withoutTypes(items.slice(0, colon)), withoutTypes(items.slice(colon + 2))];
  if (after.length === 1 && isNamed(after[0], "*") && !isNamed(items[0], "define")) {
    return before.length === 1 ? before[0] : listSyntax(before.slice(0, -1), at, before.at(-1));
  }
  return colon === 1 && after.length === 0 ? before[0] : listSyntax([...before, ...after], at, tail);
}
