// A model's parts as a picture needs them.
import { type Affine, type Box, channelsOf, type Dimension, type Job, type Mesh, perAxis, type Vec } from "@stele/core";
import { meshBounds } from "../measure.ts";

export interface Body {
  readonly mesh: Mesh;
  readonly dimension: Dimension;
  readonly placement: Affine;
  readonly box: Box;
  /** Red, green and blue as shares of the light. */
  readonly color: Vec;
  readonly isGlass: boolean;
}

const PLAIN = { faces: "#d9d4ca", lines: "#202020", glass: "#9cc4d4" };
export const GAMMA = 2.2;

export const lightOf = (hex: string): Vec => perAxis((i) => (channelsOf(hex)[i] / 255) ** GAMMA);

export function bodiesOf({ parts, kernel, segments }: Job): Body[] {
  const meshes = new Map<string, Mesh>();
  return parts.flatMap(({ geometry, placement, tags }) => {
    const mesh = meshes.get(geometry.key) ?? kernel.mesh(geometry, segments);
    meshes.set(geometry.key, mesh);
    const { dimension } = geometry;
    const isGlass = dimension > 1 && /\bglass\b/i.test(tags.material ?? "");
    const color = lightOf(tags.color ?? (dimension < 2 ? PLAIN.lines : isGlass ? PLAIN.glass : PLAIN.faces));
    return mesh.cells.length ? { mesh, dimension, placement, box: meshBounds(mesh, placement), color, isGlass } : [];
  });
}
