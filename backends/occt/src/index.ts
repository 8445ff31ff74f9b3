import type { Backend } from "@stele/core";
import { MESH_FORMATS, writeMeshes } from "@stele/mesh";

/** Exact boundary representation. The kernel itself is `@stele/occt/kernel`, which runs in a thread of its own. */
export const occt: Backend = {
  name: "occt",
  formats: ["step", "brep", ...MESH_FORMATS],
  write(format, job) {
    if (MESH_FORMATS.includes(format)) return writeMeshes(format, job);
    const parts = job.parts.map(({ geometry, placement, tags }) => ({ geometry, placement, tags }));
    return job.exact.write(format === "brep" ? "brep" : "step", { name: job.name, units: job.units, parts });
  },
};
