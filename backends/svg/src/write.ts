import type { Job, Path, Vec } from "@stele/core";
import { DOT_RADIUS, decimal, draw, type Figure, LINE_WIDTH, type Pen, scaleInWords, trace } from "@stele/drawing";
import { type Container, type Element as Drawn, registerWindow, SVG } from "@svgdotjs/svg.js";
import { createSVGWindow } from "svgdom";

/** One user unit is one millimetre of paper. Layers are groups that Inkscape and Illustrator read as layers. */
export function writeSvg(job: Job): string {
  const { width, height, scale, layers } = draw(job);
  const window = createSVGWindow();
  registerWindow(window, window.document);
  const page = SVG(window.document.documentElement as Element as SVGSVGElement).attr({
    "xmlns:inkscape": "http://www.inkscape.org/namespaces/inkscape",
    width: `${decimal(width)}mm`,
    height: `${decimal(height)}mm`,
    viewBox: `0 0 ${decimal(width)} ${decimal(height)}`,
  });
  addTitle(page, `${job.name}, ${scaleInWords(scale)}`);
  for (const [i, { name, figures }] of layers.entries()) {
    const group = page
      .group()
      .attr({ "stroke-width": LINE_WIDTH, "stroke-linecap": "round", "stroke-linejoin": "round" });
    if (name !== undefined) {
      group.attr({ id: `layer${i + 1}-${name.replace(/[^A-Za-z0-9]+/g, "-")}`, "inkscape:groupmode": "layer" });
      // svg.js would read a label such as "#abc" or "010" as a colour or a number.
      group.node.setAttribute("inkscape:label", legal(name));
    }
    for (const figure of figures) addFigure(group, figure, height);
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${page.svg().replace(/(?=<(?:g|path|circle)\b|<\/(?:g|svg)>)/g, "\n")}\n`;
}

/** XML has no way to write most control characters. */
const legal = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

function addTitle(element: Drawn, text: string): void {
  element.element("title").words(legal(text));
}

function addFigure(group: Container, { regions, curves, points, name, stroke, fill }: Figure, height: number): void {
  const at = ([x, y]: Vec) => `${decimal(x)} ${decimal(height - y)}`;
  const pen: Pen = {
    move: (to) => `M${at(to)}`,
    line: (to) => `L${at(to)}`,
    // SVG's y runs down the page, which turns every angle round.
    arc: ({ rx, ry, tilt, sweep, to }) =>
      `A${decimal(rx)} ${decimal(ry)} ${decimal(-tilt)} 0 ${sweep > 0 ? 0 : 1} ${at(to)}`,
    cubic: (...points) => `C${points.map(at).join(" ")}`,
    close: "Z",
  };
  // Given as an attribute, the data is kept as written and not parsed again.
  const path = (paths: readonly Path[]) => group.path().attr("d", paths.flatMap((each) => trace(each, pen)).join(""));
  const elements = [
    ...regions.map((loops) => path(loops).attr({ fill, "fill-rule": "evenodd", stroke })),
    ...(curves.length ? [path(curves).attr({ fill: "none", stroke })] : []),
    ...points.map(([x, y]) =>
      group.circle().attr({ cx: decimal(x), cy: decimal(height - y), r: DOT_RADIUS, fill: stroke }),
    ),
  ];
  if (name !== undefined) for (const element of elements) addTitle(element, name);
}
