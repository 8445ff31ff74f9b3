import { rounded, type Unit } from "@stele/core";

/** Paper left round a drawing, in millimetres. */
export const MARGIN = 5;

const A3 = [420, 297];

/** The scale of a drawing whose user chose none, for a model of this width and height in millimetres. */
export function defaultScale(units: Unit, width: number, height: number): number {
  if (units === "mm" || units === "cm" || units === "in") return 1;
  const [long, short] = A3.map((side) => side - 2 * MARGIN);
  const needed = Math.max(Math.max(width, height) / long, Math.min(width, height) / short);
  for (let decade = 1; ; decade *= 10) {
    const step = [1, 2, 5].find((candidate) => candidate * decade >= needed);
    if (step) return 1 / (step * decade);
  }
}

/** "1:50", "2:1" */
export const scaleInWords = (scale: number): string => (scale > 1 ? `${rounded(scale)}:1` : `1:${rounded(1 / scale)}`);
