// How a name is respelt as it passes between languages.
import { kebabCase } from "../rosetta/spelling.ts";

/** `corner-post` is `cornerPost`, `flat?` is `isFlat`, `grow!` is `grow`, and `mm->m` is `mmToM`. */
export function camelCase(name: string): string {
  return name
    .replace(/^(?:is-)?(.+)\?$/, "is-$1")
    .replace(/(?<=.)!$/, "")
    .replaceAll("->", "-to-")
    .replace(/(?<=[\p{L}\d])[-/]([\p{L}\d])/gu, (_, letter: string) => letter.toUpperCase());
}

/** `capStone` is `cap-stone`, and `WALL_HEIGHT` is `wall-height`. */
export function lispName(name: string): string {
  return kebabCase(name.replace(/(?<=[A-Z])[A-Z](?=[a-z])/g, "-$&")).replace(/(?<=[^_])_(?=[^_])/g, "-");
}

/** A keyword as an option: `#:parallel-to` is `parallelTo`, and `#:closed?` is `closed`. */
export const optionName = (keyword: string): string => camelCase(keyword.replace(/\?$/, ""));
