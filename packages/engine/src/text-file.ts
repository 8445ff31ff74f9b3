import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { SteleError } from "@stele/core";

const MEGABYTE = 2 ** 20;
const MOST_SOURCE_BYTES = 20 * MEGABYTE;
const MOST_DATA_BYTES = 200 * MEGABYTE;

/** Text as editors really save it: UTF-8 or UTF-16, with or without a mark, or else Windows' Latin-1. Lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  return decoded(bytes).replace(/\r\n?/g, "\n");
}

export function readTextFile(file: string): string {
  checkSize(file, /\.json$/i.test(file) ? MOST_DATA_BYTES : MOST_SOURCE_BYTES);
  return decodeText(readFileSync(file));
}

/** A device or a pipe might never end. */
export function readPlainFile(file: string): Uint8Array {
  const found = statSync(file);
  if (!found.isFile()) throw new Error(found.isDirectory() ? "it is a folder" : "it is not a plain file");
  checkSize(file, MOST_DATA_BYTES);
  return readFileSync(file);
}

function checkSize(file: string, most: number): void {
  const { size } = statSync(file);
  if (size <= most) return;
  throw new SteleError(`this file has ${Math.ceil(size / MEGABYTE)} MB, and the limit is ${most / MEGABYTE} MB`, {
    hint: "Split it, or keep its data in a file that the script reads.",
    source: () => [{ file: resolve(file), line: 1, column: 1 }],
  });
}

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
