import { groupBy, TOLERANCE } from "@stele/core";
import type { Figure, Layer } from "./drawing.ts";

export interface Entry {
  readonly layer: string | undefined;
  /** Of the part's highest point. */
  readonly height: number;
  readonly figure: Figure;
}

/**
 * The order of painting: fills from the lowest up, then all lines and points, so that no fill hides one.
 * Fills at one height go layer by layer, in the order in which the model first uses the layers.
 */
export function stacked(entries: readonly Entry[]): Layer[] {
  const inLayers = [...groupBy(entries, ({ layer }) => layer).values()].flat();
  const level = ({ height }: Entry) => Math.round(height / TOLERANCE);
  const fills = inLayers
    .filter(({ figure }) => figure.regions.length)
    .sort((a, b) => level(a) - level(b))
    .map((entry) => ({ ...entry, figure: { ...entry.figure, curves: [], points: [] } }));
  const lines = inLayers
    .filter(({ figure }) => figure.curves.length || figure.points.length)
    .map((entry) => ({ ...entry, figure: { ...entry.figure, regions: [] } }));
  // The lines of the top fill's layer go first, which keeps that layer in one piece.
  const isOnTopLayer = ({ layer }: Entry) => fills.length > 0 && layer === fills[fills.length - 1].layer;
  return runsOf([...fills, ...lines.filter(isOnTopLayer), ...lines.filter((entry) => !isOnTopLayer(entry))]);
}

function runsOf(entries: readonly Entry[]): Layer[] {
  const runs: { name: string | undefined; figures: Figure[] }[] = [];
  for (const { layer, figure } of entries) {
    const last = runs.at(-1);
    if (last && last.name === layer) last.figures.push(figure);
    else runs.push({ name: layer, figures: [figure] });
  }
  return runs;
}
