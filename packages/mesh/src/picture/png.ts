import { type Camera, encloseAll, type Job } from "@stele/core";
import { encode } from "fast-png";
import { bodiesOf } from "./bodies.ts";
import { Daylight } from "./daylight.ts";
import { cameraFor, eyeOf } from "./eye.ts";
import { FINENESS, Painter } from "./painter.ts";

const AT_NOTHING: Camera = { position: [0, 0, 1], target: [0, 0, 0], lens: 50 };

/** The model in daylight, from the job's camera or else from one that has all of it in view. */
export function pictureOf(job: Job): Uint8Array {
  const [bodies, [width, height]] = [bodiesOf(job), job.size];
  const box = bodies.length
    ? encloseAll(bodies.map((body) => body.box))
    : { min: AT_NOTHING.target, max: AT_NOTHING.target };
  const camera = job.camera ?? (bodies.length ? cameraFor(bodies, job.size) : AT_NOTHING);
  const eye = eyeOf(camera, [FINENESS * width, FINENESS * height], box);
  const painter = new Painter(bodies, eye, new Daylight(bodies, box, eye), box.min[2], job.size);
  if (bodies.length && painter.isBlank) {
    job.warn({
      message: "the camera sees nothing of the model",
      hint: "Aim the script's view at the model, or leave it out to have the whole model framed.",
    });
  }
  return encode({ width, height, channels: 3, data: painter.pixels() });
}
