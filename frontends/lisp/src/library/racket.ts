import { RACKET_FORMS } from "../expand/forms.ts";
import type { Library } from "../runtime/primitives.ts";
import { CONTROL } from "./control.ts";
import { ERRORS } from "./errors.ts";
import { FORMATTING } from "./formatting.ts";
import { HASHES } from "./hashes.ts";
import { LISTS } from "./lists.ts";
import { MAPPING } from "./mapping.ts";
import { NUMBERS } from "./numbers.ts";
import { SEARCHING } from "./searching.ts";
import { SEQUENCES } from "./sequences.ts";
import { STRINGS } from "./strings.ts";
import { TRIGONOMETRY } from "./trigonometry.ts";
import { VECTORS } from "./vectors.ts";

/** All that we have of Racket's. */
export const RACKET: Library = [
  ...RACKET_FORMS,
  ...CONTROL,
  ...ERRORS,
  ...FORMATTING,
  ...HASHES,
  ...LISTS,
  ...MAPPING,
  ...NUMBERS,
  ...SEARCHING,
  ...SEQUENCES,
  ...STRINGS,
  ...TRIGONOMETRY,
  ...VECTORS,
];

/**
 * Racket's libraries that a script may require. Some of them we have nothing of: scripts often require more than they use,
 * and a name that is used is reported where it stands.
 */
export const RACKET_LIBRARIES = /^(?:(?:racket|scheme|math|srfi)(?:\/.*)?|rackunit)$/;
