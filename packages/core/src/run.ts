import type { Shapes } from "./graph/shape.ts";
import type { ExactKernel } from "./kernel.ts";
import type { Parameter } from "./parameters.ts";
import type { Question } from "./prompts.ts";
import { NOWHERE, type Source } from "./source.ts";
import type { Vec } from "./space/vec.ts";
import type { Unit } from "./units.ts";

export interface Camera {
  readonly position: Vec;
  readonly target: Vec;
  /** Focal length, in millimetres on a 35 mm frame. */
  readonly lens: number;
}

/** A picture's width and height, in pixels. */
export type Size = readonly [number, number];

export const DEFAULT_SIZE: Size = [1024, 768];

/** A picture that a script asked for. */
export interface Render {
  readonly name: string;
  readonly size: Size;
  readonly camera: Camera | undefined;
  /** The model as it was then, if the run keeps renders. */
  readonly shapes: Shapes | undefined;
  readonly source: Source;
}

export interface Warning {
  readonly message: string;
  readonly hint?: string;
  readonly source?: Source;
}

const MOST_TRACED_SHAPES = 200_000;

/** The state that belongs to one run of one script. */
export class Run {
  /** Captures where the script is now. The frontend replaces it. */
  here: () => Source = () => NOWHERE;
  /** Tells `--watch` of a file that the run depends on, by its full path. The engine replaces it. */
  follow: (file: string) => void = () => {};
  /** The answers given beforehand that no prompt has taken yet. */
  answers: string[] = [];
  /** Waits for the user's answer; undefined if there is nobody to ask. The engine replaces it. */
  ask: (question: Question) => string | undefined = () => undefined;
  /** Whether there is room for more shapes. The engine replaces it. */
  hasMemory: () => boolean = () => true;
  /** Gives the TikZ commands that draw some shapes. The engine supplies it. */
  tikzOf: ((shapes: Shapes) => string) | undefined;
  /** How many shapes the script's words have given. */
  shapesMade = 0;
  unit: Unit = "m";
  unitWasRead = false;
  /** The backend that the script named. One that only `isNearest` to what it named leaves meshes to the default. */
  backend: { readonly name: string; readonly source: Source; readonly isNearest?: boolean } | undefined;
  /** The state of the Park-Miller generator, which starts where Rosetta's does. */
  seed = 12345;
  /** Opened on first use, by `kernelOfRun`. */
  kernel: ExactKernel | undefined;
  /** Facets in a full turn, if the user has chosen. */
  segments: number | undefined;
  camera: Camera | undefined;
  keepsRenders = false;
  readonly renders: Render[] = [];
  readonly parameters = new Map<string, Parameter>();
  readonly reports = new Map<string, unknown>();
  readonly warnings: Warning[] = [];
  /** Values for parameters, from outside the script. */
  readonly given: ReadonlyMap<string, unknown>;

  constructor(given: ReadonlyMap<string, unknown> = new Map()) {
    this.given = given;
  }

  /** `here`, for a shape to keep. That is half the time and memory of a shape, so only the first so many get it. */
  origin(): Source {
    return this.shapesMade < MOST_TRACED_SHAPES ? this.here() : NOWHERE;
  }

  /** Advances the generator and gives its state, from 1 to 2³¹ − 2. */
  nextRandom(): number {
    this.seed = (this.seed * 16807) % RANDOM_MODULUS;
    return this.seed;
  }
}

export const RANDOM_MODULUS = 2147483647;

// A program that uses Stele as a library lives in this first run.
let current = new Run();

export function currentRun(): Run {
  return current;
}

/** Makes a fresh run the current one. A thread holds one run at a time. */
export function startRun(given?: ReadonlyMap<string, unknown>): Run {
  current = new Run(given);
  return current;
}
