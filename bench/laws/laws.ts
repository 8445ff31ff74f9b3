// The laws of the algebra, each as ways to make one solid. Every way must measure like the others, and as rays do.
import { activeCall, type Kernel, type Piece, plan, type Shape, TURN, Workshop } from "@stele/core";
import * as s from "@stele/core/words";
import { openEdges } from "@stele/mesh";
import fc from "fast-check";
import { measureByRays } from "./rays.ts";
import * as trees from "./trees.ts";
import {
  intersect,
  type Operation,
  type Setting,
  type Solid,
  shapeOf,
  solidsOf,
  subtract,
  type Tree,
  type Turn,
  union,
} from "./trees.ts";

export interface Trial {
  readonly operands: readonly [Tree, Tree, Tree];
  readonly setting: Setting;
  /** For the laws that hold of any tree: what joins the first two operands, and then the third. */
  readonly operations: readonly [Operation, Operation];
  /** A further rigid motion. */
  readonly turn: Turn;
}

export const trials: fc.Arbitrary<Trial> = fc.record({
  operands: trees.operands,
  setting: trees.settings,
  operations: fc.tuple(trees.operation, trees.operation),
  turn: trees.turns,
});

const treeOf = ({ operands: [a, b, c], operations: [first, second] }: Trial): Tree => ({
  kind: second,
  a: { kind: first, a, b },
  b: c,
});

/** Pieces that are meant to be the solid of `tree`. */
interface Claim {
  readonly tree: Tree;
  readonly pieces: readonly Piece[];
}

/** The claims of each side of an equation. */
type Sides = readonly (readonly Claim[])[];

const planned = (tree: Tree, shape: Shape): Claim => ({ tree, pieces: plan(shape).parts });
const asWritten = (tree: Tree, setting: Setting): Claim => planned(tree, shapeOf(tree, setting));

const RECIPES = { union: "union", subtract: "difference", intersect: "intersection" } as const;

/** One boolean in the kernel for each in the tree, with none of the planner's rules. */
function unplanned(tree: Tree, setting: Setting): Claim {
  const shop = new Workshop(new Map(), activeCall());
  const pieceOf = (part: Tree): Piece =>
    "a" in part
      ? shop.combine(RECIPES[part.kind], pieceOf(part.a), [pieceOf(part.b)])
      : plan(shapeOf(part, setting)).parts[0];
  return { tree, pieces: [pieceOf(tree)] };
}

export const LAWS: Readonly<Record<string, (trial: Trial) => Sides>> = {
  "V(a ∪ b) + V(a ∩ b) = V(a) + V(b)": ({ operands: [a, b], setting }) =>
    [
      [union(a, b), intersect(a, b)],
      [a, b],
    ].map((side) => side.map((tree) => asWritten(tree, setting))),

  // The planner would make these two the same boolean.
  "(a − b) − c = a − (b ∪ c)": ({ operands: [a, b, c], setting }) => [
    [asWritten(subtract(subtract(a, b), c), setting)],
    [unplanned(subtract(a, union(b, c)), setting)],
  ],

  "De Morgan": ({ operands: [a, b, c], setting }) => {
    const [first, ...others] = [a, b, c].map((tree) => shapeOf(tree, setting));
    const tree = subtract(a, intersect(b, c));
    return [[asWritten(tree, setting)], [planned(tree, s.intersect(first, s.union(others.map(s.complement))))]];
  },

  "a rigid motion changes no measure": (trial) =>
    [trial.setting, { ...trial.setting, turn: trial.turn }].map((setting) => [asWritten(treeOf(trial), setting)]),

  "planned equals unplanned": (trial) => [asWritten, unplanned].map((way) => [way(treeOf(trial), trial.setting)]),
};

/** For meshes. */
export const SEGMENTS = 64;

interface Measures {
  readonly volume: number;
  readonly skin: number;
}

/** In steps of the grid: how far rays can be out, and how far the exact kernel, for each unit of skin. */
const RAYS: Measures = { volume: 4e-4, skin: 6e-3 };
const EXACT: Measures = { volume: 1e-5, skin: 1e-4 };

/** Facets lie inside their surface, and where two curved surfaces touch, a band about one facet wide is in doubt. */
function facetingOf(solid: Solid): Measures {
  if (solid.kind === "box") return { volume: 0, skin: 0 };
  const ring = solid.kind === "torus" ? solid.ring : 0;
  const area = TURN * solid.r * ("h" in solid ? Math.abs(solid.h) + solid.r : TURN * ring || 2 * solid.r);
  return { volume: 2 * area * (solid.r + ring) * (1 - Math.cos(Math.PI / SEGMENTS)), skin: (2 * area) / SEGMENTS };
}

function allowances(tree: Tree, isExact: boolean, skin: number): Measures {
  const facetings = isExact ? [] : solidsOf(tree).map(facetingOf);
  const allowed = (key: keyof Measures) => facetings.reduce((sum, each) => sum + each[key], EXACT[key] * (skin + 1));
  return { volume: allowed("volume"), skin: allowed("skin") };
}

function measured({ pieces }: Claim, kernel: Kernel, step: number): Measures {
  const amounts = pieces.map(({ geometry }) => kernel.amount(geometry));
  return {
    volume: amounts.reduce((sum, { size }) => sum + size, 0) / step ** 3,
    skin: amounts.reduce((sum, { boundaryArea }) => sum + boundaryArea, 0) / step ** 2,
  };
}

/** What the kernel got wrong without saying so, if anything. Where it refuses, this throws. */
export function silentFault(law: string, trial: Trial, kernel: Kernel, isExact: boolean): string | undefined {
  const sides = LAWS[law](trial).map((claims) =>
    claims.map((claim) => {
      const [got, truth] = [measured(claim, kernel, trial.setting.step), truthOf(claim.tree)];
      return { claim, got, truth, allowed: allowances(claim.tree, isExact, truth.skin) };
    }),
  );
  for (const key of ["volume", "skin"] as const) {
    for (const { got, truth, allowed } of sides.flat()) {
      if (!(Math.abs(got[key] - truth[key]) <= allowed[key] + RAYS[key] * (truth.skin + 3)))
        return `a ${key} is ${got[key]}, but by rays ${truth[key]}`;
    }
    // Skins add up only if no two faces meet back to back.
    if (key === "skin" && sides[0].length > 1) continue;
    const [left, right] = sides.map((side) => side.reduce((sum, { got }) => sum + got[key], 0));
    const slack = sides.flat().reduce((sum, { allowed }) => sum + allowed[key], 0);
    if (!(Math.abs(left - right) <= slack)) return `the ${key} is ${left} on one side, and ${right} on the other`;
  }
  const meshes = isExact ? [] : sides.flat().flatMap(({ claim }) => claim.pieces);
  return meshes.some(({ geometry }) => openEdges(kernel.mesh(geometry, SEGMENTS))) ? "a mesh is open" : undefined;
}

/** The latest measures by rays, as both kernels and both sides ask for the same. */
const truths = new Map<string, Measures>();

function truthOf(tree: Tree): Measures {
  const key = JSON.stringify(tree);
  const truth = truths.get(key) ?? measureByRays(tree);
  if (truths.size > 100) truths.clear();
  truths.set(key, truth);
  return truth;
}
