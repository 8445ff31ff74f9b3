import type { Measures, Totals } from "@stele/engine";
import { aligned, short } from "./table.ts";

const SIZES = ["solids", "volume", "boundaryArea", "area", "length", "points"] as const;
const POWERS: Partial<Record<keyof Totals, string>> = { volume: "³", boundaryArea: "²", area: "²", length: "" };

export function asJson(measures: Measures): string {
  return `${JSON.stringify(measures, null, 2)}\n`;
}

const cellText = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : String(value));

function csvCell(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return String(value);
  // A spreadsheet would run text that starts like a formula; a plain negative number it would not.
  const text = cellText(value).replace(/^(?!-[\d.]+$)[=+\-@\t\r]/, "'$&");
  return /[",;\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row for the model, with its reports; or with `by`, one for each value of the tag. */
export function asCsv(measures: Measures, by: string | undefined): string {
  const columns = ["units", "dimension", ...SIZES, "minX", "minY", "minZ", "maxX", "maxY", "maxZ"];
  const cells = (totals: Totals) => [
    measures.units,
    totals.dimension,
    ...SIZES.map((key) => totals[key]),
    ...(totals.bounds ? [...totals.bounds.min, ...totals.bounds.max] : Array(6).fill(null)),
  ];
  const rows =
    by === undefined
      ? [
          [
            ...columns,
            ...Object.keys(measures.report).map((name) => (columns.includes(name) ? `report.${name}` : name)),
          ],
          [...cells(measures), ...Object.values(measures.report)],
        ]
      : [[by, ...columns], ...Object.entries(measures.groups).map(([value, totals]) => [value, ...cells(totals)])];
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

/** For people: only the measures that the model has. */
export function asTable(measures: Measures, by: string | undefined): string {
  const { units, bounds, report, groups } = measures;
  const present = SIZES.filter((key) => measures[key]);
  const label = (key: string) => key.replace("boundaryArea", "boundary area");
  const amount = (totals: Totals, key: (typeof SIZES)[number]) =>
    short(totals[key]) + (key in POWERS ? ` ${units}${POWERS[key]}` : "");
  const extent = bounds
    ? [
        ["size", `${bounds.max.map((max, i) => short(max - bounds.min[i])).join(" × ")} ${units}`],
        ["bounds", [bounds.min, bounds.max].map((corner) => `[${corner.map(short).join(", ")}]`).join(" to ")],
      ]
    : [["model", "empty"]];
  const whole = aligned([
    ...present.map((key) => [label(key), amount(measures, key)]),
    ...extent,
    ...Object.entries(report).map(([name, value]) => [
      name,
      typeof value === "number" ? short(value) : cellText(value),
    ]),
    ["backend", measures.backend],
  ]);
  if (by === undefined || !Object.keys(groups).length) return whole;
  const rows = Object.entries(groups).map(([value, totals]) => [value, ...present.map((key) => amount(totals, key))]);
  return `${whole}\n${aligned([[by, ...present.map(label)], ...rows])}`;
}
