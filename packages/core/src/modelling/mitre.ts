// Where faces meet again, once each has been moved along its normals.
import { normalOn, pointOnPatch } from "../freeform/patch.ts";
import { type Face, normalOf } from "../skins/face.ts";
import { pointOf } from "../skins/mass.ts";
import type { Foot } from "../skins/nearest.ts";
import { across, cross, dot, minus, norm, ORIGIN, plus, TOLERANCE, times, type Vec } from "../space/vec.ts";

/** A face's surface at a distance to its front. It runs on past the face's sides. */
export type Parallel = (u: number, v: number) => Foot;

export function parallelTo(face: Face, by: number): Parallel {
  const moved = (point: Vec, normal: Vec): Foot => ({ point: plus(point, times(normal, by)), normal });
  if (face.kind === "patch") return (u, v) => moved(pointOnPatch(face, u, v), normalOn(face, u, v));
  const plane = moved(pointOf(face), normalOf(face));
  return () => plane;
}

/** A place on a parallel surface. */
export interface Contact {
  readonly surface: Parallel;
  readonly u: number;
  readonly v: number;
  /** A plane is met exactly. A pole has no slopes to slide along. */
  readonly kind: "plane" | "pole" | "curved";
}

export interface Meeting {
  readonly point: Vec;
  readonly contacts: readonly Contact[];
}

/** In radians. Fitted faces that meet at less than this say nothing of where across their joint they meet. */
const GRAZING = 0.02;
/** Four faces seldom meet in one point again. A curved one may miss it by this share of the distance. */
const MISS = 0.01;
const STEP = 1e-6;

/** The point near a guess that lies on all the surfaces, if there is one. `reach` is how far they were moved. */
export function meetingOf(guess: Vec, start: readonly Contact[], reach: number): Meeting | undefined {
  let [point, contacts] = [guess, start];
  for (let round = 0; round < 24; round++) {
    contacts = contacts.map((contact) => slid(contact, point));
    const feet = contacts.map(({ surface, u, v, kind }) => ({ ...surface(u, v), kind }));
    const step = stepOnto(point, [...feet.filter(isPlane), ...feet.filter((foot) => !isPlane(foot))]);
    point = plus(point, step);
    const drift = feet.map((foot) =>
      foot.kind === "curved" ? norm(across(minus(point, foot.point), foot.normal)) : 0,
    );
    if (!(Math.max(norm(step), ...drift) < 1e-7 * reach + TOLERANCE / 100)) continue;
    const isOn = (foot: (typeof feet)[number]) =>
      Math.abs(dot(minus(point, foot.point), foot.normal)) < (isPlane(foot) ? TOLERANCE / 4 : MISS * reach);
    return feet.every(isOn) ? { point, contacts } : undefined;
  }
  return undefined;
}

const isPlane = ({ kind }: Pick<Contact, "kind">): boolean => kind === "plane";

/** One of Newton's steps towards the place that is nearest a point. */
function slid(contact: Contact, p: Vec): Contact {
  if (contact.kind !== "curved") return contact;
  const { surface, u, v } = contact;
  const { point, normal } = surface(u, v);
  const [du, dv] = [surface(u + STEP, v), surface(u, v + STEP)].map((foot) => minus(foot.point, point));
  const [miss, scale] = [minus(p, point), STEP / dot(cross(du, dv), normal)];
  if (!Number.isFinite(scale)) return contact;
  return { ...contact, u: u + scale * dot(cross(miss, dv), normal), v: v + scale * dot(cross(du, miss), normal) };
}

/** The shortest step onto the tangent planes, leaving out each that adds nothing to those before it. */
function stepOnto(p: Vec, planes: readonly (Foot & Pick<Contact, "kind">)[]): Vec {
  const used: Vec[] = [];
  let step = ORIGIN;
  for (const plane of planes) {
    const fresh = used.reduce(across, plane.normal);
    const size = norm(fresh);
    if (size < (isPlane(plane) ? 1e-7 : GRAZING)) continue;
    step = plus(step, times(fresh, dot(minus(plane.point, plus(p, step)), plane.normal) / size ** 2));
    used.push(times(fresh, 1 / size));
  }
  return step;
}
