import { SteleError } from "./errors.ts";
import type { Spot } from "./freeform/patch.ts";
import type { Tags } from "./graph/tags.ts";
import type { Path } from "./paths/path.ts";
import type { Geometry, Placed } from "./plan/geometry.ts";
import type { Foot } from "./skins/nearest.ts";
import type { Box } from "./space/box.ts";
import type { Vec } from "./space/vec.ts";
import type { Unit } from "./units.ts";

/** How much of a geometry there is. */
export interface Amount {
  /** Its volume, area, length or number of points, by its dimension. Zero if it is empty. */
  readonly size: number;
  /** For a solid: its skin's area, and how many connected solids it is. */
  readonly boundaryArea: number;
  readonly solids: number;
}

/** Facets of one geometry, in its own frame. A solid's triangles are closed and face outwards. */
export interface Mesh {
  /** x, y and z of each vertex. */
  readonly positions: Float64Array;
  /** Vertex numbers: three a triangle for solids and surfaces, two a chord for curves, one a point. */
  readonly cells: Uint32Array;
}

/** A placed geometry as seen from above, in the world's XY plane. */
export interface Outline {
  /** Each region is its loops, filled by the even-odd rule. */
  readonly regions: readonly (readonly Path[])[];
  readonly curves: readonly Path[];
  readonly points: readonly Vec[];
}

/** Evaluates geometry, each key once. Only plain data goes in and out, so a kernel can live in another thread. */
export interface Kernel {
  amount(geometry: Geometry): Amount;
  /** Tight bounds; a void box if it is empty. */
  bounds(placed: Placed): Box;
  /** With `segments` facets to a full turn. */
  mesh(geometry: Geometry, segments: number): Mesh;
  /** Frees all that it has built. */
  dispose(): void;
}

export interface Assembly {
  readonly name: string;
  readonly units: Unit;
  readonly parts: readonly (Placed & { readonly tags: Tags })[];
}

/** The faces and edges of a geometry, in its own frame. Where one surface merely runs on, there is no edge. */
export interface Boundary {
  readonly faces: readonly {
    /** A point well inside the face. */
    readonly at: Vec;
    /** Outward: one for a flat face, and several, from all over it, for any other. */
    readonly normals: readonly Vec[];
  }[];
  readonly edges: readonly {
    readonly path: Path;
    /** Those that it bounds, by position. */
    readonly faces: readonly number[];
    /** Whether two faces meet along it without a crease. */
    readonly isSmooth: boolean;
  }[];
  /** Points that end no edge: the tip of a cone, or lone points. */
  readonly tips: readonly Vec[];
}

export interface ReadBack extends Amount {
  readonly isValid: boolean;
}

/** The kernel that the others borrow from. */
export interface ExactKernel extends Kernel {
  outline(placed: Placed): Outline;
  boundary(geometry: Geometry): Boundary;
  /** Of a geometry that is not empty; so too the next three. */
  centroid(geometry: Geometry): Vec;
  /** The nearest two points, one of each. */
  gap(a: Placed, b: Placed): [Vec, Vec];
  /** The nearest point of a surface or of a solid's skin. */
  foot(geometry: Geometry, p: Vec): Foot;
  /** The place on one face at these fractions of its parameters' ranges. `du × dv` points to its front. */
  spot(geometry: Geometry, u: number, v: number): Spot;
  /** By the kernel's own check of its topology and geometry. */
  isValid(geometry: Geometry): boolean;
  /** Writes STEP, and measures what it reads from that file. */
  readBack(placed: Placed, units: Unit): ReadBack;
  write(format: "step" | "brep", assembly: Assembly): Uint8Array;
}

/** A kernel could not build the geometry of this key. The engine turns the key into the script's line. */
export class KernelError extends SteleError {
  readonly key: string;
  /** The positions of the operands at fault, if the kernel can tell. */
  readonly operands: readonly number[] | undefined;

  constructor(key: string, message: string, hint?: string, operands?: readonly number[]) {
    super(message, { hint });
    this.key = key;
    this.operands = operands;
  }
}
