// fontkit passes over a table that it cannot read, so a file that is cut off could lose its kerning unseen.

const PLAIN = ["\0\x01\0\0", "OTTO", "true"];
const PACKED = ["wOFF", "wOF2"];
const COLLECTION = "ttcf";

/** What is wrong with a font file as a whole, if anything. */
export function faultOf(bytes: Buffer): string | undefined {
  if (!bytes.length) return "the file is empty";
  const signature = bytes.toString("latin1", 0, 4);
  if (![...PLAIN, ...PACKED, COLLECTION].includes(signature)) return "it is not a TrueType, OpenType or WOFF font";
  return bytes.length < 16 || statedLength(bytes, signature) > bytes.length
    ? `the file is cut off after ${bytes.length.toLocaleString("en")} bytes`
    : undefined;
}

/** How long the file's header says that it is: at the least, for a collection. */
function statedLength(bytes: Buffer, signature: string): number {
  if (PACKED.includes(signature)) return bytes.readUInt32BE(8);
  const header = signature === COLLECTION ? bytes.readUInt32BE(12) : 0;
  const first = header + 12;
  if (first > bytes.length) return first;
  const end = first + 16 * bytes.readUInt16BE(header + 4);
  let length = end;
  // Each table's record holds its tag, checksum, offset and length.
  for (let record = first; record < end && end <= bytes.length; record += 16)
    length = Math.max(length, bytes.readUInt32BE(record + 8) + bytes.readUInt32BE(record + 12));
  return length;
}
