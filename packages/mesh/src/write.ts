import type { Job } from "@stele/core";
import { writeStl } from "./stl.ts";

/** The formats that are made from any kernel's meshes. */
export const MESH_FORMATS: readonly string[] = ["stl", "png"];

export async function writeMeshes(format: string, job: Job): Promise<Uint8Array> {
  return format === "png" ? (await import("./picture/png.ts")).pictureOf(job) : writeStl(job);
}
