import {
  channelsOf,
  type ExactKernel,
  type Job,
  type Part,
  type Path,
  rounded,
  SteleError,
  type Vec,
} from "@stele/core";
import {
  DOT_RADIUS,
  type Drawing,
  decimal,
  draw,
  type Figure,
  figuresOf,
  type Layer,
  LINE_WIDTH,
  type Pen,
  scaleInWords,
  trace,
} from "@stele/drawing";

/** In millimetres. No length in TeX can pass 5.75 m, and PDF readers stop at 5.08 m. */
const LARGEST_PAGE = 5000;

/** TikZ works an arc out to five digits of its radius, and overflows on a large one. */
const LARGEST_RADIUS = 500;

/** In segments. TikZ holds a whole path in memory, at a cost that grows faster than its length. */
const LONGEST_PATH = 500;

export function writeTikz(job: Job, asDocument: boolean): string {
  const drawing = draw(job);
  const longest = Math.max(drawing.width, drawing.height);
  if (longest > LARGEST_PAGE) {
    throw new SteleError(
      `at ${scaleInWords(drawing.scale)} the drawing is ${rounded(longest / 1000, 3)} m across, and TeX stops at 5 m`,
      {
        hint: "Choose a smaller scale, such as --scale 1:100, or write SVG.",
      },
    );
  }
  return `${(asDocument ? documentOf(drawing) : pictureOf(drawing)).join("\n")}\n`;
}

/** Only the drawing commands, in the model's coordinates, for a script that sets up its own picture. */
export function tikzCommands(parts: readonly Part[], exact: ExactKernel): string {
  const figures = figuresOf(parts, exact);
  const lines = [...colorLines(figures), "\\pgfseteorule", ...figures.flatMap(figureLines)];
  return figures.length ? `${lines.join("\n")}\n` : "";
}

function colorLines(figures: readonly Figure[]): string[] {
  const colors = new Set(figures.flatMap(({ stroke, fill }) => [stroke, fill]));
  return [...colors].map((hex) => `\\definecolor{${colorName(hex)}}{RGB}{${channelsOf(hex)}}`);
}

function documentOf(drawing: Drawing): string[] {
  const [width, height] = [drawing.width, drawing.height].map((side) => `${decimal(side)}mm`);
  return [
    "\\documentclass{article}",
    `\\usepackage[papersize={${width},${height}},margin=0pt,noheadfoot]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\setlength{\\topskip}{0pt}",
    "\\begin{document}",
    // A box of the page's very height keeps rounding from pushing the picture onto a second page.
    "\\vbox to \\textheight{\\vss\\hbox to \\textwidth{%",
    ...pictureOf(drawing),
    "\\hss}}",
    "\\end{document}",
  ];
}

function pictureOf({ width, height, scale, layers }: Drawing): string[] {
  return [
    `% Scale ${scaleInWords(scale)}; coordinates are millimetres on the paper.`,
    `\\begin{tikzpicture}[x=1mm, y=1mm, line width=${LINE_WIDTH}mm, line cap=round, line join=round, even odd rule]`,
    ...colorLines(layers.flatMap(({ figures }) => figures)),
    `\\useasboundingbox (0,0) rectangle ${at([width, height, 0])};`,
    ...layers.flatMap(layerLines),
    "\\end{tikzpicture}%",
  ];
}

const colorName = (hex: string): string => `stele${hex.slice(1)}`;
const at = ([x, y]: Vec): string => `(${decimal(x)},${decimal(y)})`;

/** A user's text with nothing left that means something to TeX. Keys and comments are never typeset, so need no font. */
const harmless = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}-]+/gu, " ")
    .trim();

/** In a document that is not UTF-8, the bytes of a letter beyond ASCII are commands. */
function styleOf(layer: string): string {
  const name = harmless(layer) || "unnamed";
  return /\P{ASCII}/u.test(name) ? `layer \\detokenize{${name}}` : `layer ${name}`;
}

/** A layer is a scope that takes the style `layer NAME`, if the document defines one. */
function layerLines({ name, figures }: Layer): string[] {
  const lines = figures.flatMap(figureLines);
  return name === undefined ? lines : [`\\begin{scope}[${styleOf(name)}/.try]`, ...lines, "\\end{scope}"];
}

function inStretches(curve: Path): Path[] {
  return Array.from({ length: Math.ceil(curve.length / LONGEST_PATH) }, (_, i) =>
    curve.slice(i * LONGEST_PATH, (i + 1) * LONGEST_PATH),
  );
}

function figureLines({ regions, curves, points, name, stroke, fill }: Figure): string[] {
  const steps = (paths: readonly Path[]) => paths.flatMap((path) => trace(path, PEN)).join("\n  ");
  return [
    ...(name === undefined ? [] : [`% ${harmless(name)}`]),
    ...regions.map((loops) => `\\filldraw[draw=${colorName(stroke)}, fill=${colorName(fill)}] ${steps(loops)};`),
    ...curves.flatMap(inStretches).map((curve) => `\\draw[${colorName(stroke)}] ${steps([curve])};`),
    ...points.map((p) => `\\fill[${colorName(stroke)}] ${at(p)} circle[radius=${DOT_RADIUS}];`),
  ];
}

const PEN: Pen = {
  move: at,
  line: (to) => `-- ${at(to)}`,
  cubic: (leaving, arriving, to) => `.. controls ${at(leaving)} and ${at(arriving)} .. ${at(to)}`,
  largestRadius: LARGEST_RADIUS,
  arc({ rx, ry, tilt, start, sweep }) {
    const radii =
      decimal(rx) === decimal(ry) ? `radius=${decimal(rx)}` : `x radius=${decimal(rx)}, y radius=${decimal(ry)}`;
    const step = `arc[start angle=${decimal(start)}, end angle=${decimal(start + sweep)}, ${radii}]`;
    return tilt ? `{[rotate=${decimal(tilt)}] ${step}}` : step;
  },
  close: "-- cycle",
};
