import type { ExactKernel, Kernel } from "./kernel.ts";
import type { Part } from "./plan/plan.ts";
import type { Camera, Size, Warning } from "./run.ts";
import type { Unit } from "./units.ts";

/** What the engine lends a backend's kernel. */
export interface KernelContext {
  /** The exact kernel, for whatever the backend lacks. It starts on first use. */
  readonly exact: ExactKernel;
  /** Facets in a full turn of a mesh. */
  readonly segments: number;
}

/** A planned model, for a backend to write. */
export interface Job extends KernelContext {
  /** For a file's header. */
  readonly name: string;
  readonly units: Unit;
  /** A part that comes from a boolean may be empty; its mesh and outline are then empty too. */
  readonly parts: readonly Part[];
  /** The backend's own kernel, or else the exact one. */
  readonly kernel: Kernel;
  /** A drawing's size over the model's, if the user chose it: 0.02 for 1:50. */
  readonly scale: number | undefined;
  /** Of a picture. */
  readonly size: Size;
  /** Where the script wants its model seen from, if it says. */
  readonly camera: Camera | undefined;
  /** Says what the file leaves out. */
  warn(warning: Warning): void;
  /** Says something that the user will want to know about the file, such as its scale. */
  note(text: string): void;
}

/** Turns plans into files. `stele run -b ./mine.ts` takes one as the file's default export. */
export interface Backend {
  readonly name: string;
  /** The file endings that it writes, without dots; the first is its own format. */
  readonly formats: readonly string[];
  /** Starts a kernel of its own. Without one, its geometry and measures are the exact kernel's. */
  kernel?(context: KernelContext): Kernel | Promise<Kernel>;
  write(format: string, job: Job): Uint8Array | string | Promise<Uint8Array | string>;
}
