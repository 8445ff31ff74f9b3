import {
  type Amount,
  type Box,
  type Geometry,
  type Kernel,
  type KernelContext,
  KernelError,
  type Mesh,
  type Placed,
} from "@stele/core";
import { meshAmount, meshBounds } from "@stele/mesh";
import { floorOf, plainMesh } from "./facets.ts";
import { meshOf, startManifold } from "./manifold.ts";
import { SolidStore } from "./solids.ts";

export async function openMeshKernel(context: KernelContext): Promise<Kernel> {
  await startManifold();
  return new MeshKernel(context);
}

/** Its measures are those of its meshes, so they agree with the files that it writes. */
class MeshKernel implements Kernel {
  readonly #context: KernelContext;
  readonly #bySegments = new Map<number, { solids: SolidStore; meshes: Map<string, Mesh> }>();

  constructor(context: KernelContext) {
    this.#context = context;
  }

  amount(geometry: Geometry): Amount {
    return meshAmount(this.mesh(geometry, this.#context.segments), geometry.dimension);
  }

  bounds({ geometry, placement }: Placed): Box {
    return meshBounds(this.mesh(geometry, this.#context.segments), placement);
  }

  mesh(geometry: Geometry, segments: number): Mesh {
    const cache = this.#bySegments.get(segments) ?? {
      solids: new SolidStore(segments),
      meshes: new Map<string, Mesh>(),
    };
    this.#bySegments.set(segments, cache);
    const mesh =
      cache.meshes.get(geometry.key) ??
      plainMesh(geometry, segments) ??
      nativeMesh(geometry, cache.solids) ??
      this.#borrowed(geometry, segments);
    cache.meshes.set(geometry.key, mesh);
    return mesh;
  }

  dispose(): void {
    for (const { solids } of this.#bySegments.values()) solids.dispose();
    this.#bySegments.clear();
  }

  #borrowed(geometry: Geometry, segments: number): Mesh {
    try {
      return this.#context.exact.mesh(geometry, segments);
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      const mesh = lastResort(geometry, segments);
      if (mesh) return mesh;
      throw error;
    }
  }
}

function lastResort(geometry: Geometry, segments: number): Mesh | undefined {
  const solids = new SolidStore(segments, true);
  try {
    return nativeMesh(geometry, solids);
  } finally {
    solids.dispose();
  }
}

function nativeMesh(geometry: Geometry, solids: SolidStore): Mesh | undefined {
  const solid = geometry.dimension > 1 ? solids.solid(geometry) : undefined;
  if (!solid) return undefined;
  return geometry.dimension === 3 ? meshOf(solid) : floorOf(meshOf(solid));
}
