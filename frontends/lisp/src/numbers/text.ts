import { type Exact, float, fraction, isExact, Ratio, type Real, toDouble } from "./tower.ts";

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[edf]([+-]?\d+))?$/;
const LARGEST_EXACT_EXPONENT = 10_000;

const SPECIALS = new Map([
  ["+inf.0", Infinity],
  ["-inf.0", -Infinity],
  ["+nan.0", NaN],
  ["-nan.0", NaN],
]);

/** The number that `text` spells in Racket's syntax, if any. */
export function parseNumber(text: string, radix = 10): Real | undefined {
  const [, prefixes, digits] = /^((?:#[bodxei]){0,2})(.*)$/s.exec(text.toLowerCase()) as string[];
  const base = RADIXES[/[bodx]/.exec(prefixes)?.[0] ?? ""] ?? radix;
  const exact = parseFraction(digits, base);
  if (exact !== undefined) return prefixes.includes("i") ? float(toDouble(exact)) : exact;
  const decimal = base === 10 ? DECIMAL.exec(digits) : null;
  if (!decimal) return SPECIALS.get(digits);
  const [, sign, whole, part, exponent = "0"] = decimal;
  if (!prefixes.includes("e")) return float(Number(`${sign}${whole}.${part}e${exponent}`));
  const shift = Number(exponent) - part.length;
  if (Math.abs(shift) > LARGEST_EXACT_EXPONENT) return undefined;
  return fraction(BigInt(sign + whole + part) * 10n ** BigInt(Math.max(shift, 0)), 10n ** BigInt(Math.max(-shift, 0)));
}

function parseFraction(text: string, radix: number): Exact | undefined {
  const match = /^([+-]?)([0-9a-f]+)(?:\/([0-9a-f]+))?$/.exec(text);
  if (!match) return undefined;
  const [top, bottom] = [parseDigits(match[2], radix), parseDigits(match[3] ?? "1", radix)];
  return top === undefined || !bottom ? undefined : fraction(match[1] === "-" ? -top : top, bottom);
}

function parseDigits(digits: string, radix: number): bigint | undefined {
  if ([...digits].some((digit) => parseInt(digit, 16) >= radix)) return undefined;
  if (radix === 10) return BigInt(digits);
  return [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(parseInt(digit, 16)), 0n);
}

export function numberText(value: Real, radix = 10): string {
  if (value instanceof Ratio) return `${value.numerator.toString(radix)}/${value.denominator.toString(radix)}`;
  return isExact(value) ? value.toString(radix) : floatText(toDouble(value));
}

/** The shortest digits that read back, with an exponent where Racket 8 uses one. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "+nan.0" : value > 0 ? "+inf.0" : "-inf.0";
  if (Object.is(value, -0)) return "-0.0";
  const scientific = value.toExponential();
  const [mantissa, exponent] = scientific.split("e");
  const trailingZeros = Number(exponent) + 1 - mantissa.replace(/\D/g, "").length;
  if (Number(exponent) < -4 || (Number(exponent) >= 14 && trailingZeros > 3)) return scientific;
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
