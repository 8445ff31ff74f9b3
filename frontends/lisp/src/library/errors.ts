import { symbolName, text } from "../runtime/checks.ts";
import { ALL_EXCEPTION_TYPES, EXN, Raised } from "../runtime/exceptions.ts";
import { expected, Fault, type FaultKind } from "../runtime/faults.ts";
import { type Library, primitives } from "../runtime/primitives.ts";
import { printed } from "../runtime/printer.ts";
import { Struct } from "../runtime/structs.ts";
import { Sym, type Value } from "../runtime/values.ts";
import { formatted } from "./formatting.ts";

function fail(kind: FaultKind, message: string): never {
  throw new Fault(message, {
    kind,
    signed: true,
    hint: "The script raised this error itself: see what led to this call.",
  });
}

/** `(error 'who "format" value ...)`, `(error "message" value ...)` or `(error 'what)` */
function errorMessage(first: Value, rest: readonly Value[]): string {
  if (!(first instanceof Sym)) return [text(first), ...rest.map(printed)].join(" ");
  return rest.length === 0 ? `error: ${first.name}` : `${first.name}: ${formatted(rest[0], rest.slice(1))}`;
}

export const ERRORS: Library = [
  ...ALL_EXCEPTION_TYPES.flatMap((type) =>
    primitives({
      [`${type.name}? value`]: (value) => type.includes(value),
      [`${type.name}|make-${type.name} message marks`]: (message, marks) => new Struct(type, [text(message), marks]),
    }),
  ),
  ...primitives({
    "error who-or-message value ...": (first, ...rest) => fail("fail", errorMessage(first, rest)),
    "raise-user-error who-or-message value ...": (first, ...rest) => fail("user", errorMessage(first, rest)),
    "raise-argument-error who expected value": (who, wanted, value) =>
      fail(
        "contract",
        `${symbolName(who)}: contract violation\n  expected: ${text(wanted)}\n  given: ${printed(value)}`,
      ),
    "raise value [barrier?]": (value) => {
      throw new Raised(value);
    },
    "exn-message exception": (value) => (EXN.includes(value) ? value.fields[0] : expected("an exception", value)),
    "current-continuation-marks": () => false,
  }),
];
