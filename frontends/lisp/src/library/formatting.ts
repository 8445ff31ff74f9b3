import { counted } from "@stele/core";
import { absolute, add, exact, less, multiply, real } from "../numbers/arithmetic.ts";
import { floor, round } from "../numbers/rounding.ts";
import { numberText } from "../numbers/text.ts";
import { integer, isExact, Ratio, type Real } from "../numbers/tower.ts";
import { call } from "../runtime/calls.ts";
import { items, natural, text } from "../runtime/checks.ts";
import { expected, Fault } from "../runtime/faults.ts";
import { emit, errorPort, outputPort, StringPort } from "../runtime/output.ts";
import { constants, keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import { displayed, printed, written } from "../runtime/printer.ts";
import { type Keywords, procedure } from "../runtime/procedures.ts";
import { Pair, symbol, type Value } from "../runtime/values.ts";

const inRadix = (radix: number) => (value: Value) =>
  numberText(isExact(value) ? value : expected("an exact number", value), radix);

const DIRECTIVES: Readonly<Record<string, (value: Value) => string>> = {
  a: displayed,
  s: written,
  v: printed,
  e: printed,
  c: displayed,
  b: inRadix(2),
  o: inRadix(8),
  x: inRadix(16),
};

export function formatted(template: Value, args: readonly Value[]): string {
  const directives = [...text(template).matchAll(/~(.?)/gs)].filter(([, letter]) => letter.toLowerCase() in DIRECTIVES);
  if (directives.length !== args.length) {
    const message = `the format string needs ${counted(directives.length, "value")}, but got ${args.length}`;
    throw new Fault(message, { hint: "Give one value for each ~a or ~s." });
  }
  let next = 0;
  return text(template).replace(/~(\s+|.?)/gs, (directive, letter: string) => {
    if (letter.toLowerCase() in DIRECTIVES) return DIRECTIVES[letter.toLowerCase()](args[next++]);
    if (/^[n%]$/i.test(letter)) return "\n";
    if (letter === "~") return "~";
    if (/^\s/.test(letter)) return "";
    throw new Fault(`${directive} is not a format directive`, { hint: "Use ~a, ~s, ~v or ~n, and ~~ for a tilde." });
  });
}

function decimalText(value: Value, places: number, rounding: (scaled: Real) => Real): string {
  const scaled = rounding(multiply(absolute(exact(value)), integer(10n ** BigInt(places))));
  const digits = numberText(scaled).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${less(value, 0) ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** `#:precision` is the most digits to show, or as `'(= n)` exactly how many. */
function rounded(keywords: Keywords, value: Value): string {
  const precision = keywords.get("precision") ?? 6;
  const places = natural(precision instanceof Pair ? items(precision)[1] : precision);
  const digits = decimalText(real(value), places, (scaled) => floor(add(scaled, new Ratio(1n, 2n))));
  const shown = precision instanceof Pair ? digits : digits.replace(/\.?0*$/, "");
  const [, sign, size] = /^(-?)(.*)$/.exec(shown) as string[];
  return sign + size.padStart(natural(keywords.get("min-width") ?? 0), text(keywords.get("pad-string") ?? " "));
}

function padded(show: (value: Value) => string, gap: string): (keywords: Keywords, ...args: Value[]) => string {
  return (keywords, ...args) => {
    const limit = keywords.get("max-width") ?? keywords.get("width");
    const whole = args.map(show).join(text(keywords.get("separator") ?? gap));
    const body = limit === undefined ? whole : whole.slice(0, natural(limit));
    const width = natural(keywords.get("min-width") ?? keywords.get("width") ?? 0);
    const [pad, align] = [text(keywords.get("pad-string") ?? " "), keywords.get("align")];
    const share = align === symbol("right") ? 1 : align === symbol("center") ? 0.5 : 0;
    return body.padStart(body.length + Math.floor((width - body.length) * share), pad).padEnd(width, pad);
  };
}

function captured(write: (port: StringPort) => void): string {
  const port = new StringPort();
  write(port);
  return port.text;
}

const PADDING = "value ... #:separator #:width #:min-width #:max-width #:align #:pad-string";

export const FORMATTING: Library = [
  ...constants({ "current-output-port": outputPort.procedure, "current-error-port": errorPort.procedure }),
  ...primitives({
    "display value [port]": (value, port) => emit(displayed(value), port),
    "displayln value [port]": (value, port) => emit(`${displayed(value)}\n`, port),
    "write value [port]": (value, port) => emit(written(value), port),
    "writeln value [port]": (value, port) => emit(`${written(value)}\n`, port),
    "print value [port]": (value, port) => emit(printed(value), port),
    "println|pretty-print value [port]": (value, port) => emit(`${printed(value)}\n`, port),
    "newline [port]": (port) => emit("\n", port),
    "flush-output [port]": (port) => emit("", port),
    "printf template value ...": (template, ...args) => emit(formatted(template, args)),
    "eprintf template value ...": (template, ...args) => emit(formatted(template, args), errorPort.value),
    "fprintf port template value ...": (port, template, ...args) => emit(formatted(template, args), port),
    "format template value ...": (template, ...args) => formatted(template, args),
    "real->decimal-string number [places]": (value, places = 2) => decimalText(value, natural(places), round),
    "open-output-string": () => new StringPort(),
    "get-output-string port": (port) => (port instanceof StringPort ? port.text : expected("a string port", port)),
    "with-output-to-string thunk": (body) => captured((port) => outputPort.during(port, () => call(procedure(body)))),
    "call-with-output-string procedure": (body) => captured((port) => call(procedure(body), port)),
  }),
  ...keywordPrimitives({
    [`~a ${PADDING}`]: padded(displayed, ""),
    [`~s ${PADDING}`]: padded(written, " "),
    [`~v ${PADDING}`]: padded(printed, " "),
    "~r number #:precision #:min-width #:pad-string": rounded,
  }),
];
