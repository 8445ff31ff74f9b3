/** A place in a script. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Where a script did something: the call, then its callers.
 * It is a function because working positions out is slow, and few are ever asked for.
 */
export type Source = () => readonly Position[];

export const NOWHERE: Source = () => [];
