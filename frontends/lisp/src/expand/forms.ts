import type { Library } from "../runtime/primitives.ts";
import { BINDING_FORMS } from "./bindings.ts";
import { CONDITIONAL_FORMS } from "./conditionals.ts";
import { CONTROL_FORMS } from "./control.ts";
import { LAMBDA_FORMS } from "./lambda.ts";
import { LAZY_FORMS } from "./lazy.ts";
import { LOOP_FORMS } from "./loops.ts";
import { MATCH_FORMS } from "./match.ts";
import { QUOTATION_FORMS } from "./quotation.ts";
import { STRUCT_FORMS } from "./struct.ts";
import { MACRO_FORMS } from "./syntax-rules.ts";

/** Racket's syntax, apart from the module forms, which each file has its own of. */
export const RACKET_FORMS: Library = [
  ...BINDING_FORMS,
  ...CONDITIONAL_FORMS,
  ...CONTROL_FORMS,
  ...LAMBDA_FORMS,
  ...LAZY_FORMS,
  ...LOOP_FORMS,
  ...MACRO_FORMS,
  ...MATCH_FORMS,
  ...QUOTATION_FORMS,
  ...STRUCT_FORMS,
];
