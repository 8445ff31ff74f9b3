import type { Binding } from "../expand/scope.ts";

export type Bindings = ReadonlyMap<string, Binding>;

/** Something that `require` can name. */
export interface Module {
  readonly exports: Bindings;
  /** What it defines and keeps to itself. */
  readonly unprovided?: readonly string[];
  /** Its names are visible anyway, so it brings in only those that a `require` picks or renames. */
  readonly isAmbient?: boolean;
  /** The name of a library that Stele lacks, and passes over. */
  readonly lacked?: string;
  readonly submodules?: ReadonlyMap<string, Module>;
  /** Runs at the place of the `require`. */
  readonly atRequire?: () => void;
  /** Runs the module, the first time. It is awaited before the body of a file that requires it. */
  run?(): Promise<void>;
}
