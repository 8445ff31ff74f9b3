// `stele-cad/three`
import { UsageError } from "@stele/core";
import { three } from "@stele/three";
import { sceneOf } from "@stele/three/scene";
import type { Scene } from "three";
import { type Model, PlannedModel } from "../model.ts";

/** A built model as a three.js scene: z up, in the model's unit, with one instanced mesh for each distinct part. */
export async function scene(model: Model): Promise<Scene> {
  if (model instanceof PlannedModel) return model.lend(three, sceneOf);
  throw new UsageError("scene needs a built model", { hint: "Write scene(await build(shape))." });
}
