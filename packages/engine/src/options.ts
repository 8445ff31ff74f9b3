import { chooseFrom, describe, UsageError } from "@stele/core";

/** The options of a library call. Plain JavaScript has no types to catch a misspelt key, which would be ignored. */
export function checkedOptions<T extends object>(call: string, options: T, known: readonly (keyof T & string)[]): T {
  if (typeof options !== "object" || options === null) {
    throw new UsageError(`${call}: the options must be an object, not ${describe(options)}`, {
      hint: `Write { ${known[0]}: ... }.`,
    });
  }
  const unknown = Object.keys(options).find((key) => !known.some((name) => name === key));
  if (unknown === undefined) return options;
  throw new UsageError(`${call}: there is no option "${unknown}"`, { hint: chooseFrom(unknown, known) });
}
