import { type Affine, groupBy, type Job, type Mesh, mapPoint, type Part, type Tags } from "@stele/core";
import { vertexOf } from "@stele/mesh";
import * as THREE from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";

const PLAIN_FACES = "#c8c4bc";
const PLAIN_LINES = "#202020";

/** Facets that meet at less than this angle are shaded as one curved face. */
const CREASE = Math.PI / 6;

/** What each object of the scene holds in its `userData`. */
export interface PartData {
  /** The tags of each instance, in order. */
  readonly tags: readonly Tags[];
}

/**
 * The model as a three.js scene, z up and in the script's unit. Each distinct solid or surface is one instanced
 * mesh, coloured by instance; each distinct curve or point is one object for all its copies.
 */
export function sceneOf({
  parts,
  kernel,
  segments,
  name,
}: Pick<Job, "parts" | "kernel" | "segments" | "name">): THREE.Scene {
  const scene = new THREE.Scene();
  scene.name = name;
  scene.up.set(0, 0, 1);
  for (const alike of groupBy(parts, (part) => part.geometry.key).values()) {
    const [{ geometry }] = alike;
    const mesh = kernel.mesh(geometry, segments);
    if (!mesh.cells.length) continue;
    const object = geometry.dimension > 1 ? instanced(mesh, alike) : drawn(mesh, alike);
    object.name = alike[0].tags.name ?? "";
    object.userData = { tags: alike.map(({ tags }) => tags) } satisfies PartData;
    scene.add(object);
  }
  return scene;
}

function matrixOf({ x, y, z, origin }: Affine): THREE.Matrix4 {
  return new THREE.Matrix4().fromArray([...x, 0, ...y, 0, ...z, 0, ...origin, 1]);
}

function instanced(mesh: Mesh, parts: readonly Part[]): THREE.InstancedMesh {
  const side = parts[0].geometry.dimension === 2 ? THREE.DoubleSide : THREE.FrontSide;
  const object = new THREE.InstancedMesh(
    shaded(mesh),
    new THREE.MeshStandardMaterial({ side, roughness: 0.8 }),
    parts.length,
  );
  for (const [i, { placement, tags }] of parts.entries()) {
    object.setMatrixAt(i, matrixOf(placement));
    object.setColorAt(i, new THREE.Color(tags.color ?? PLAIN_FACES));
  }
  return object;
}

function shaded(mesh: Mesh): THREE.BufferGeometry {
  const indexed = new THREE.BufferGeometry();
  indexed.setAttribute("position", new THREE.BufferAttribute(Float32Array.from(mesh.positions), 3));
  indexed.setIndex(new THREE.BufferAttribute(mesh.cells, 1));
  // The creasing joins vertices within a hundredth of a unit, so it is done at a size where that is next to nothing.
  indexed.computeBoundingSphere();
  const zoom = 2 ** Math.round(Math.log2(1000 / (indexed.boundingSphere?.radius || 1)));
  return toCreasedNormals(indexed.scale(zoom, zoom, zoom), CREASE).scale(1 / zoom, 1 / zoom, 1 / zoom);
}

/** three.js cannot instance lines or points, so their copies are merged. */
function drawn(mesh: Mesh, parts: readonly Part[]): THREE.LineSegments | THREE.Points {
  const positions: number[] = [];
  const colors: number[] = [];
  for (const { placement, tags } of parts) {
    const color = new THREE.Color(tags.color ?? PLAIN_LINES).toArray();
    for (const vertex of mesh.cells) {
      positions.push(...mapPoint(placement, vertexOf(mesh, vertex)));
      colors.push(...color);
    }
  }
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", new THREE.Float32BufferAttribute(positions, 3));
  geometry.setAttribute("color", new THREE.Float32BufferAttribute(colors, 3));
  return parts[0].geometry.dimension === 1
    ? new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ vertexColors: true }))
    : new THREE.Points(geometry, new THREE.PointsMaterial({ vertexColors: true, size: 5, sizeAttenuation: false }));
}
