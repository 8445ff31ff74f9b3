// Stele's files as other programs read them. A program that is missing throws.
import { execFileSync } from "node:child_process";
import { Project } from "../../testing/project.ts";

const run = (project: Project, program: string, ...args: string[]): Buffer =>
  execFileSync(program, args, { cwd: project.folder, maxBuffer: 2 ** 28, stdio: "pipe" });

function numberAfter(label: string, text: string): number {
  const found = new RegExp(`${label}\\s*[:=]\\s*([-+.e\\d]+)`).exec(text);
  if (!found) throw new Error(`no ${label} in:\n${text}`);
  return Number(found[1]);
}

/** What native OpenCascade prints for these commands, with the file's shape in `s` and a STEP file's document in `D`. */
export function drawn(bytes: Uint8Array, format: string, ...commands: string[]): string {
  const load = format === "step" ? "ReadStep D model.step; XGetOneShape s D" : "restore model.brep s";
  const script = `pload MODELING XDE OCAF; ${load}; ${commands.map((command) => `puts [${command}]`).join("; ")}`;
  return run(new Project({ [`model.${format}`]: bytes }), "occt-draw", "-b", "-c", script).toString();
}

/** A STEP file's sizes come in millimetres, whatever its unit. */
export function readExact(bytes: Uint8Array, format: string) {
  const text = drawn(
    bytes,
    format,
    "checkshape s",
    "nbshapes s -t",
    "compound s all; compound {*}[explode all So] solids; vprops solids 1e-9 -full",
    "list box {*}[bounding s -optimal -noTriangulation]",
  );
  const [left, front, , right, back] = (/^box (.*)/m.exec(text)?.[1] ?? "").split(" ").map(Number);
  return {
    isValid: text.includes("seems to be valid"),
    solids: numberAfter(" SOLID", text),
    volume: numberAfter("Mass", text),
    width: right - left,
    depth: back - front,
  };
}

/** `faults` counts all that admesh found open or had to repair before measuring. */
export function readStl(bytes: Uint8Array) {
  const text = run(new Project({ "model.stl": bytes }), "admesh", "model.stl").toString();
  const faults = ["Total disconnected facets", "Degenerate facets", "Facets reversed", "Backwards edges"];
  return {
    faults: faults.reduce((sum, label) => sum + numberAfter(label, text), 0),
    shells: numberAfter("Number of parts", text),
    volume: numberAfter("Volume", text),
  };
}

export const PIXEL = 0.1;

/** A drawing as printed by rsvg-convert or pdflatex. Places are in millimetres from the page's lower left corner. */
export class Print {
  readonly #columns: number;
  readonly #rows: number;
  readonly #pixels: Buffer;
  readonly #pixel: number;

  constructor(bytes: Uint8Array | string, format: string, pixel = PIXEL) {
    const project = new Project({ [`page.${format}`]: bytes });
    if (format === "svg") run(project, "rsvg-convert", "-f", "pdf", "-o", "page.pdf", "page.svg");
    else if (!run(project, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex").includes("(1 page"))
      throw new Error("the document is not one page");
    const image = run(project, "pdftoppm", "-singlefile", "-r", String(25.4 / pixel), "page.pdf");
    const [header, columns, rows] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(image.toString("latin1", 0, 40)) as RegExpExecArray;
    [this.#columns, this.#rows] = [Number(columns), Number(rows)];
    this.#pixels = image.subarray(header.length);
    this.#pixel = pixel;
  }

  get page(): [number, number] {
    return [this.#columns * this.#pixel, this.#rows * this.#pixel];
  }

  /** The size of the box round all the ink. */
  get ink(): { width: number; depth: number } {
    const [columns, rows] = [new Set<number>(), new Set<number>()];
    for (let at = 0; at < this.#pixels.length; at++) {
      if (this.#pixels[at] > 240) continue;
      columns.add(Math.floor(at / 3) % this.#columns);
      rows.add(Math.floor(at / 3 / this.#columns));
    }
    const [width, depth] = [columns, rows].map(
      (used) => used.size && (Math.max(...used) - Math.min(...used)) * this.#pixel,
    );
    return { width, depth };
  }

  colorAt(x: number, y: number): string {
    const at = 3 * ((this.#rows - 1 - Math.floor(y / this.#pixel)) * this.#columns + Math.floor(x / this.#pixel));
    return `#${this.#pixels.toString("hex", at, at + 3)}`;
  }

  /** Whether there is ink within two pixels. */
  isInked(x: number, y: number): boolean {
    const near = [-2, -1, 0, 1, 2].map((step) => step * this.#pixel);
    return near.some((dx) => near.some((dy) => this.colorAt(x + dx, y + dy) !== "#ffffff"));
  }
}
