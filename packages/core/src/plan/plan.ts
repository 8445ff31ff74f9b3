import { SteleError } from "../errors.ts";
import { resuming } from "../graph/call.ts";
import { membersOf } from "../graph/group.ts";
import type { Form, Node, Shape, Shapes } from "../graph/shape.ts";
import { mergeTags, NO_TAGS } from "../graph/tags.ts";
import { currentRun, type Warning } from "../run.ts";
import { type Affine, compose, factor, IDENTITY, mapVector } from "../space/affine.ts";
import { baseAndTools, flattened, operandsOf, sharedNodes, type Use } from "./chains.ts";
import { extruded } from "./extrusion.ts";
import { keyOf } from "./key.ts";
import { located } from "./located.ts";
import { allBut, allOf, anyOf, bounded, carried, EVERYTHING, not, type PointSet, settled } from "./point-set.ts";
import { primitive } from "./primitives.ts";
import { complete, each, nested, type Task } from "./task.ts";
import { type Catalogue, type Piece, Workshop } from "./workshop.ts";

/** One placed geometry of a model. Parts with the same key are instances of one another. */
export interface Part extends Piece {
  /** The member of the model that it came from, with its word, its arguments and its line. */
  readonly shape: Shape;
}

export interface Plan {
  readonly parts: readonly Part[];
  readonly catalogue: Catalogue;
  readonly warnings: readonly Warning[];
}

export const DEFAULT_SEGMENTS = 48;

export class Unbounded extends SteleError {}

/** Lowers a model to parts that a kernel can build. The shapes are only read. */
export function plan(model: Shapes, segments = currentRun().segments ?? DEFAULT_SEGMENTS): Plan {
  const members = membersOf(model);
  const planner = new Planner(sharedNodes(members), segments);
  const parts = members.flatMap((shape) => planner.completed(planner.partsOf(shape)));
  return { parts, catalogue: planner.catalogue, warnings: [...planner.warnings.values()] };
}

/** One shape as a set, which may be unbounded. */
export function planSet(shape: Shape): { set: PointSet; catalogue: Catalogue } {
  const planner = new Planner(sharedNodes([shape]), currentRun().segments ?? DEFAULT_SEGMENTS);
  return { set: planner.completed(planner.lower(shape)), catalogue: planner.catalogue };
}

/** Queries plan the same shapes again and again. What is near a warning is made afresh, to give it again. */
const derivations = new WeakMap<Node, Shape>();

class Planner {
  readonly catalogue: Catalogue = new Map();
  readonly warnings = new Map<string, Warning>();
  readonly #shared: ReadonlySet<Node>;
  readonly #segments: number;
  /** What each shared node came to, by stretch. */
  readonly #lowered = new Map<Node, Map<string, PointSet>>();

  constructor(shared: ReadonlySet<Node>, segments: number) {
    this.#shared = shared;
    this.#segments = segments;
  }

  completed<T>(task: Task<T>): T {
    try {
      return complete(task);
    } catch (error) {
      throw located(error, this);
    }
  }

  *partsOf(shape: Shape): Task<Part[]> {
    const set = yield* nested(this.lower(shape));
    const pieces = yield* nested(settled(new Workshop(this.catalogue, shape.node.call), set));
    if (pieces) return pieces.map((piece) => ({ ...piece, tags: mergeTags(piece.tags, shape.tags), shape }));
    throw new Unbounded("the model is unbounded, so it can be neither measured nor written", {
      hint: "A complement, a half space or `universal` goes on for ever: intersect it with something of finite size.",
      source: shape.call.source,
    });
  }

  /** Only the rigid part of a transform stays outside; the stretch passes down to the primitives. */
  *lower({ node, transform, tags }: Use): Task<PointSet> {
    const { rigid, stretch } = factor(transform);
    const key = stretch === IDENTITY ? "" : keyOf(stretch);
    const set = this.#lowered.get(node)?.get(key) ?? (yield* nested(this.#lowerNode(node, stretch)));
    if (this.#shared.has(node)) this.#lowered.set(node, (this.#lowered.get(node) ?? new Map()).set(key, set));
    return yield* nested(carried(set, rigid, tags));
  }

  #lowerAll(uses: readonly Use[]): Task<PointSet[]> {
    return each(uses, (use) => this.lower(use));
  }

  *#lowerNode(node: Node, stretch: Affine): Task<PointSet> {
    const shop = new Workshop(this.catalogue, node.call);
    const { form } = node;
    const operands = () => operandsOf({ node, transform: stretch, tags: NO_TAGS });
    switch (form.kind) {
      case "empty":
        return bounded([]);
      case "universal":
        return EVERYTHING;
      case "halfSpace":
        return { kind: "below", axes: stretch.z[2] > 0 ? IDENTITY : UPSIDE_DOWN };
      case "complement":
        return not(yield* nested(this.lower(operands()[0])));
      case "union":
        return anyOf(shop, yield* this.#lowerAll(flattened(operands(), "union", this.#shared)));
      case "intersection":
        return yield* nested(allOf(shop, yield* this.#lowerAll(flattened(operands(), "intersection", this.#shared))));
      case "difference": {
        const { base, tools } = baseAndTools(node, stretch, this.#shared);
        const [kept, ...taken] = yield* this.#lowerAll([base, ...tools]);
        return yield* nested(allBut(shop, kept, taken));
      }
      case "extrusion": {
        const profile = yield* nested(this.#piecesOf(shop, operands()[0]));
        return bounded(extruded(shop, profile, mapVector(stretch, form.direction)));
      }
      case "derived": {
        const { node: result, transform, tags } = yield* nested(this.#derive(shop, node, form));
        return yield* nested(this.lower({ node: result, transform: compose(stretch, transform), tags }));
      }
      default:
        return bounded([shop.piece(primitive(shop, form, stretch))]);
    }
  }

  *#piecesOf(shop: Workshop, use: Use): Task<readonly Piece[]> {
    const pieces = yield* nested(settled(shop, yield* nested(this.lower(use))));
    if (!pieces) throw shop.fault("the shape is unbounded", "Intersect it with something of finite size first.");
    return pieces;
  }

  *#derive(shop: Workshop, node: Node, form: Extract<Form, { kind: "derived" }>): Task<Shape> {
    const known = derivations.get(node);
    if (known) return known;
    const operands = yield* each(node.operands, (operand) => this.#piecesOf(shop, operand));
    const warn = (warning: Warning) =>
      void this.warnings.set(warning.message, { source: node.call.source, ...warning });
    const segments = (warning: Warning) => {
      warn(warning);
      return this.#segments;
    };
    const shape = resuming(node.call, () => form.make(operands, { shop, warn, segments }));
    if (!this.warnings.size) derivations.set(node, shape);
    return shape;
  }
}

const UPSIDE_DOWN: Affine = { ...IDENTITY, y: [0, -1, 0], z: [0, 0, -1] };
