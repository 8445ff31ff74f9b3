import type { Backend } from "@stele/core";
import { MESH_FORMATS, writeMeshes } from "@stele/mesh";
import { openMeshKernel } from "./kernel.ts";

/** Instanced meshes, with manifold-3d for booleans. The three.js scene is `@stele/three/scene`, as STL needs none. */
export const three: Backend = {
  name: "three",
  formats: MESH_FORMATS,
  kernel: openMeshKernel,
  write: writeMeshes,
};
