import { type Identifier, isNamed, type ListSyntax, type Syntax } from "../read/syntax.ts";
import { ALL_EXCEPTION_TYPES } from "../runtime/exceptions.ts";
import { Fault } from "../runtime/faults.ts";
import { brief } from "../runtime/printer.ts";
import { contractViolation } from "../runtime/racket-messages.ts";
import { StructType } from "../runtime/structs.ts";
import { change } from "../runtime/trail.ts";
import type { Value } from "../runtime/values.ts";
import { expand } from "./expression.ts";
import { elements, identifier, malformed, misfit, operands } from "./grammar.ts";
import * as ir from "./ir.ts";
import { type Expr, type Step, Variable } from "./ir.ts";
import { Alias, Builtin, definers, forms, type Scope } from "./scope.ts";
import { structOptions } from "./struct-options.ts";

interface Description {
  readonly name: Identifier;
  readonly parent?: Syntax;
  readonly fields: Syntax;
  readonly options: readonly Syntax[];
}

const makeType = ir.intrinsic("struct", (name, fields, parent, ...traits) => {
  return new StructType(
    name as string,
    fields as string[],
    Object.assign({}, ...traits),
    parent as StructType | undefined,
  );
});
const construct = ir.intrinsic("struct", (type, ...fields) => (type as StructType).make(fields));
export const isInstance = ir.intrinsic("struct", (type, value) => (type as StructType).includes(value));
export const fieldOf = ir.intrinsic("struct", (type, value, i, who) => fieldsOf(type, value, who)[i as number]);
const setField = ir.intrinsic("struct", (type, value, i, who, content) => {
  change(fieldsOf(type, value, who), i as number, content);
});

function fieldsOf(type: Value, value: Value, who: Value): Value[] {
  if ((type as StructType).includes(value)) return value.fields;
  const { name } = type as StructType;
  throw new Fault(`${who}: expects an instance of ${name}, but got ${brief(value)}`, {
    signed: true,
    hint: `Test it with ${name}? first.`,
    racket: () => contractViolation(`${name}?`, value)(String(who)),
  });
}

/** What is known, before the program runs, of the struct type that `name` stands for, if it stands for one. */
export function structOf(name: Syntax, scope: Scope): ir.StructInfo | undefined {
  const binding = name.kind === "identifier" ? scope.lookup(name) : undefined;
  const builtIn = binding instanceof Builtin && ALL_EXCEPTION_TYPES.find((type) => isNamed(name, type.name));
  if (builtIn) return { type: ir.constant(builtIn), fields: builtIn.fields };
  return binding instanceof Variable ? binding.struct : undefined;
}

export function structNamed(name: Syntax, scope: Scope): ir.StructInfo {
  return structOf(name, scope) ?? misfit(name, "the name of a struct");
}

function declareStruct({ name, parent, fields, options }: Description, scope: Scope, maker?: string): () => Step[] {
  const { mutable, traits, maker: namedMaker } = structOptions(options);
  const inherited = parent && structNamed(parent, scope);
  const own = elements(fields, "a list of fields").map((field) => {
    const [fieldName, ...fieldOptions] = field.kind === "list" ? elements(field, "[field #:mutable]", 1) : [field];
    return { name: identifier(fieldName).name, mutable: mutable || structOptions(fieldOptions).mutable };
  });
  const names = [...(inherited?.fields ?? []), ...own.map((field) => field.name)];
  const typeVariable = new Variable(`struct:${name.name}`);
  const [type, at] = [ir.reference(typeVariable), name.at];
  const description = [ir.constant(name.name), ir.constant(own.map((field) => field.name)), inherited?.type ?? ir.VOID];
  const steps: Step[] = [];

  const define = (who: string, parameters: readonly string[], body: (...args: Expr[]) => Expr): Variable => {
    const variable = scope.variable(derivedName(name, who));
    const variables = parameters.map((parameter) => new Variable(parameter));
    steps.push(ir.bind(variable, ir.lambda(who, variables, body(...variables.map((each) => ir.reference(each))))));
    return variable;
  };
  const create = (...args: Expr[]) => construct(at, type, ...args);
  define(name.name, names, create).struct = { type, fields: names };
  const other = namedMaker?.name ?? maker;
  if (other && other !== name.name) define(other, names, create);
  define(`${name.name}?`, ["value"], (value) => isInstance(at, type, value));
  scope.define(derivedName(name, typeVariable.name), typeVariable);
  for (const [i, field] of own.entries()) {
    const [index, getter] = [ir.constant(names.length - own.length + i), `${name.name}-${field.name}`];
    const setter = `set-${getter}!`;
    define(getter, [name.name], (value) => unplaced(fieldOf(at, type, value, index, ir.constant(getter))));
    if (!field.mutable) continue;
    define(setter, [name.name, field.name], (value, content) =>
      unplaced(setField(at, type, value, index, ir.constant(setter), content)),
    );
  }
  return () => [ir.bind(typeVariable, makeType(at, ...description, ...traits.map((trait) => trait(scope)))), ...steps];
}

/** An accessor's errors belong to the call of it, not to the struct's definition. */
function unplaced(call: Expr): Expr {
  return call.kind === "call" ? { ...call, at: undefined } : call;
}

/** A name such as `beam-span`, visible wherever the struct's own name is. */
function derivedName(base: Identifier, name: string): Identifier {
  if (!(base.alias instanceof Alias)) return { ...base, name };
  return { ...base, name, alias: base.alias.renaming.aliasOf(derivedName(base.alias.original, name)) };
}

function copyStruct(form: ListSyntax, scope: Scope): Expr {
  const [name, original, ...changes] = operands(form, 2);
  const { type, fields } = structNamed(name, scope);
  const changed = new Map(
    changes.map((written) => {
      const parts = elements(written, "[field value]", 2, 4);
      const [field, value] = [parts[0], parts[parts.length - 1]];
      if (!fields.includes(identifier(field).name))
        malformed(field, `the struct has no field ${identifier(field).name}`);
      return [identifier(field).name, expand(value, scope)];
    }),
  );
  return ir.holding(expand(original, scope), (held) => {
    const kept = (i: number) => fieldOf(form.at, type, held, ir.constant(i), ir.constant("struct-copy"));
    return construct(form.at, type, ...fields.map((field, i) => changed.get(field) ?? kept(i)));
  });
}

export const STRUCT_FORMS = [
  ...definers({
    "(struct name [parent] (field ...) option ...)": (form, scope) => {
      const hasParent = form.items[2]?.kind === "identifier";
      const [name, ...rest] = operands(form, hasParent ? 3 : 2);
      const parent = hasParent ? rest.shift() : undefined;
      return declareStruct({ name: identifier(name), parent, fields: rest[0], options: rest.slice(1) }, scope);
    },
    "(define-struct name (field ...) option ...)": (form, scope) => {
      const [head, fields, ...options] = operands(form, 2);
      const [name, parent] = head.kind === "list" ? elements(head, "(name parent)", 2, 2) : [head];
      return declareStruct({ name: identifier(name), parent, fields, options }, scope, `make-${identifier(name).name}`);
    },
  }),
  ...forms({ "(struct-copy name original [field value] ...)": copyStruct }),
];
