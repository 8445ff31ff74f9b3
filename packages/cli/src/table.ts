// Figures for people to read.

export const short = (value: number): string =>
  String(Math.abs(value) >= 1e6 ? Math.round(value) : Number(value.toPrecision(7)));

export function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, i) => cell.padEnd(widths[i]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
