import { norm, ORIGIN, times, type Vec } from "@stele/core";
import type { BRepGProp_Face, gp_Pnt, gp_Vec, TopoDS_Face } from "replicad-opencascadejs";
import { oc } from "../instance.ts";
import { own } from "../scope.ts";
import { pnt, vec } from "../values.ts";

/** A place on a face, by its surface's two parameters. The third coordinate is zero. */
export type Spot = Vec;

/** A normal that rises by less than this belongs to an upright wall. */
const LEVEL = 1e-6;

/** The exact points and outward normals of one face. */
export class Skin {
  readonly #face: BRepGProp_Face;
  readonly #point: gp_Pnt = pnt(ORIGIN);
  readonly #normal: gp_Vec = vec(ORIGIN);

  constructor(face: TopoDS_Face) {
    this.#face = own(new oc.BRepGProp_Face(face, false));
  }

  point([u, v]: Spot): Vec {
    this.#face.Normal(u, v, this.#point, this.#normal);
    return [this.#point.X(), this.#point.Y(), this.#point.Z()];
  }

  normal([u, v]: Spot): Vec {
    this.#face.Normal(u, v, this.#point, this.#normal);
    const normal: Vec = [this.#normal.X(), this.#normal.Y(), this.#normal.Z()];
    return times(normal, 1 / (norm(normal) || 1));
  }

  facesUp(spot: Spot): boolean {
    return this.normal(spot)[2] > LEVEL;
  }
}
