/** Numbers that agree to this many places after the point give the same key. */
const RESOLUTION = 1e10;

const cell = new Float64Array(1);
const halves = new Uint32Array(cell.buffer);

/** A 128-bit hash of plain data. It is the same in every run and thread, so it can name cached geometry. */
export function keyOf(data: unknown): string {
  let [a, b, c, d] = [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a];
  const stir = (word: number) => {
    a = Math.imul(a ^ word, 0x9e3779b1);
    b = Math.imul(b ^ (a >>> 15) ^ word, 0x85ebca77);
    c = Math.imul(c ^ (b >>> 13) ^ word, 0xc2b2ae3d);
    d = Math.imul(d ^ (c >>> 16) ^ word, 0x27d4eb2f);
    a ^= d >>> 14;
  };
  const feed = (value: unknown): void => {
    if (typeof value === "number") {
      cell[0] = Math.round(value * RESOLUTION) + 0;
      stir(halves[0]);
      stir(halves[1]);
    } else if (typeof value === "string") {
      stir(value.length);
      for (let i = 0; i < value.length; i++) stir(value.charCodeAt(i));
    } else if (Array.isArray(value)) {
      stir(~value.length);
      for (const item of value) feed(item);
    } else {
      const record = value as Record<string, unknown>;
      for (const name of Object.keys(record).sort()) feed(record[name]);
    }
  };
  feed(data);
  for (let round = 0; round < 3; round++) stir(round);
  return [a, b, c, d].map((lane) => (lane >>> 0).toString(36).padStart(7, "0")).join("");
}
