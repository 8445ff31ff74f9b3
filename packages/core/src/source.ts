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

/** The places that a line of a JavaScript stack stands for; none, if the code is not this reader's. */
export type FrameReader = (frame: string) => readonly Position[];

const frameReaders: FrameReader[] = [];

/** For a frontend, to say how the code that it has compiled is traced back. */
export function readFramesWith(reader: FrameReader): void {
  frameReaders.push(reader);
}

/** The calls, in whatever languages, that were under way when `error` was made. The innermost is first. */
export function positionsOf(error: Error): Position[] {
  return (error.stack ?? "").split("\n").flatMap((frame) => frameReaders.flatMap((read) => read(frame)));
}

/** The script's call that is being run, and its callers. V8 formats the stack only if it is read. */
export function hereOnStack(): Source {
  const marker = new Error();
  return () => positionsOf(marker);
}
