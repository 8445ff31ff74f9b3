import { readFileSync } from "node:fs";

/** Text as editors really save it: UTF-8 or UTF-16, with or without a mark, or else Windows' Latin-1. Lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  return decoded(bytes).replace(/\r\n?/g, "\n");
}

export const readTextFile = (file: string): string => decodeText(readFileSync(file));

function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Scripts start with ASCII, so without a mark a zero byte gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is a file, not a folder",
  EEXIST: "part of its path is a file, not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "its name is too long",
};

/** Why a file could not be read or written, in words. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as { code?: string; message: string };
  return CAUSES[code] ?? message;
}
