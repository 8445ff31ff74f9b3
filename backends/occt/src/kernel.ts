import {
  type Amount,
  type Assembly,
  type Boundary,
  type Box,
  diagonal,
  type ExactKernel,
  type Foot,
  type Geometry,
  knownBounds,
  type Mesh,
  type Outline,
  type Placed,
  type Spot,
  SteleError,
  type Vec,
} from "@stele/core";
import { boundaryOf } from "./boundary.ts";
import { looseBounds, tightBounds } from "./bounds.ts";
import { kernelMessage, oc, startOpenCascade } from "./instance.ts";
import { centroidOf, sizeOf } from "./measures.ts";
import { meshOf } from "./meshing.ts";
import { footOf, gapOf, spotOf } from "./nearest.ts";
import { outlineOf } from "./outline.ts";
import { scoped } from "./scope.ts";
import { writeStep } from "./step/write.ts";
import { attempt, ShapeStore } from "./store.ts";
import { cellsOf, compound } from "./topology.ts";

/** Opens an exact kernel in this thread, with a cache of its own. */
export async function openExactKernel(): Promise<ExactKernel> {
  await startOpenCascade();
  return new OcctKernel();
}

class OcctKernel implements ExactKernel {
  readonly #store = new ShapeStore();

  amount(geometry: Geometry): Amount {
    if (this.#store.isEmpty(geometry)) return { size: 0, boundaryArea: 0, solids: 0 };
    return attempt(geometry, "measure", () => {
      const shape = this.#store.shape(geometry);
      const size = sizeOf(shape, geometry.dimension);
      if (geometry.dimension < 3) return { size, boundaryArea: 0, solids: 0 };
      return { size, boundaryArea: sizeOf(shape, 2), solids: cellsOf(shape, 3).length };
    });
  }

  bounds(placed: Placed): Box {
    return knownBounds(placed) ?? attempt(placed.geometry, "measure", () => tightBounds(this.#store.placed(placed)));
  }

  mesh(geometry: Geometry, segments: number): Mesh {
    if (this.#store.isEmpty(geometry)) return { positions: new Float64Array(), cells: new Uint32Array() };
    return attempt(geometry, "facet", () =>
      meshOf(this.#store.shape(geometry), geometry.dimension, diagonal(geometry.box), segments),
    );
  }

  outline(placed: Placed): Outline {
    const { geometry } = placed;
    if (this.#store.isEmpty(geometry)) return { regions: [], curves: [], points: [] };
    return attempt(geometry, "draw", () =>
      outlineOf(this.#store.placed(placed), geometry.dimension, diagonal(geometry.box)),
    );
  }

  boundary(geometry: Geometry): Boundary {
    if (this.#store.isEmpty(geometry)) return { faces: [], edges: [], tips: [] };
    return attempt(geometry, "take apart", () => {
      const shape = this.#store.shape(geometry);
      return boundaryOf(shape, geometry.dimension, diagonal(looseBounds(shape)));
    });
  }

  centroid(geometry: Geometry): Vec {
    return attempt(geometry, "measure", () => centroidOf(this.#store.shape(geometry), geometry.dimension));
  }

  gap(a: Placed, b: Placed): [Vec, Vec] {
    return attempt(a.geometry, "measure", () => gapOf(this.#store.placed(a), this.#store.placed(b)));
  }

  foot(geometry: Geometry, p: Vec): Foot {
    return attempt(geometry, "measure", () => footOf(this.#store.shape(geometry), p));
  }

  spot(geometry: Geometry, u: number, v: number): Spot {
    return attempt(geometry, "measure", () => spotOf(this.#store.shape(geometry), u, v));
  }

  write(format: "step" | "brep", assembly: Assembly): Uint8Array {
    const parts = assembly.parts.filter(({ geometry }) => !this.#store.isEmpty(geometry));
    try {
      const text = scoped(() =>
        format === "step"
          ? writeStep({ ...assembly, parts }, this.#store)
          : oc.BRepToolsWrapper.Write(compound(parts.map((part) => this.#store.placed(part)))),
      );
      return new TextEncoder().encode(text);
    } catch (thrown) {
      throw new SteleError(`OpenCascade could not write ${format.toUpperCase()}: ${kernelMessage(thrown)}`, {
        hint: "Write the parts to separate files, with -o '{name}.step', to find the one at fault.",
      });
    }
  }

  dispose(): void {
    this.#store.dispose();
  }
}
