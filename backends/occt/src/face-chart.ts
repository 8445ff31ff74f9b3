import { cross, dot, norm, ORIGIN, times, type Vec } from "@stele/core";
import type { BRepAdaptor_Surface, BRepGProp_Face, gp_Pnt, gp_Vec, TopoDS_Face } from "replicad-opencascadejs";
import { oc } from "./instance.ts";
import { own } from "./scope.ts";
import { pnt, take, vec } from "./values.ts";

/** A place on a face, by its surface's two parameters. The third coordinate is zero. */
export type Uv = Vec;

/** A normal that rises by less than this belongs to an upright wall. */
const LEVEL = 1e-6;

/** The exact points and outward normals of one face. */
export class FaceChart {
  readonly #face: BRepGProp_Face;
  readonly #surface: BRepAdaptor_Surface;
  readonly #point: gp_Pnt = pnt(ORIGIN);
  readonly #normal: gp_Vec = vec(ORIGIN);

  constructor(face: TopoDS_Face) {
    this.#face = own(new oc.BRepGProp_Face(face, false));
    this.#surface = own(new oc.BRepAdaptor_Surface(face, false));
  }

  point([u, v]: Uv): Vec {
    this.#face.Normal(u, v, this.#point, this.#normal);
    return [this.#point.X(), this.#point.Y(), this.#point.Z()];
  }

  normal([u, v]: Uv): Vec {
    this.#face.Normal(u, v, this.#point, this.#normal);
    const normal: Vec = [this.#normal.X(), this.#normal.Y(), this.#normal.Z()];
    return times(normal, 1 / (norm(normal) || 1));
  }

  /** A derivative, of these orders in u and v. */
  slope([u, v]: Uv, inU: number, inV: number): Vec {
    return take(this.#surface.EvalDN(u, v, inU, inV));
  }

  /** How sharply the surface bends towards its normal, along a direction that lies in it. */
  curvature(spot: Uv, way: Vec): number {
    const [du, dv, normal] = [this.slope(spot, 1, 0), this.slope(spot, 0, 1), this.normal(spot)];
    const [a, b] = [cross(way, dv), cross(du, way)].map((turn) => dot(turn, normal) / dot(cross(du, dv), normal));
    const [uu, uv, vv] = [2, 1, 0].map((inU) => dot(this.slope(spot, inU, 2 - inU), normal));
    return (a * a * uu + 2 * a * b * uv + b * b * vv) / dot(way, way);
  }

  facesUp(spot: Uv): boolean {
    return this.normal(spot)[2] > LEVEL;
  }
}
