// Loops build chains, one operand at a time. Flattened, each chain is a single boolean.
import type { Node, Shape } from "../graph/shape.ts";
import { mergeTags, NO_TAGS, type Tags } from "../graph/tags.ts";
import { type Affine, compose } from "../space/affine.ts";

/** A node as some ancestor sees it. A `Shape` is one. */
export interface Use {
  readonly node: Node;
  readonly transform: Affine;
  readonly tags: Tags;
}

/** The nodes that more than one shape builds on. They are not flattened, so that each is computed once. */
export function sharedNodes(roots: readonly Shape[]): Set<Node> {
  const seen = new Set<Node>();
  const shared = new Set<Node>();
  const visit = ({ node }: Shape) => (seen.has(node) ? shared : seen).add(node);
  roots.forEach(visit);
  for (const node of seen) node.operands.forEach(visit);
  return shared;
}

export function operandsOf({ node, transform, tags }: Use): Use[] {
  return node.operands.map((operand) => ({
    node: operand.node,
    transform: compose(transform, operand.transform),
    tags: mergeTags(operand.tags, tags),
  }));
}

/** (a ∪ b) ∪ c = a ∪ b ∪ c, and the same for ∩ */
export function flattened(uses: readonly Use[], kind: "union" | "intersection", shared: ReadonlySet<Node>): Use[] {
  const found: Use[] = [];
  const pending = uses.toReversed();
  for (let use = pending.pop(); use; use = pending.pop()) {
    if (use.node.form.kind !== kind || shared.has(use.node)) found.push(use);
    else for (const operand of operandsOf(use).reverse()) pending.push(operand);
  }
  return found;
}

/** (a − b) − c = a − (b ∪ c) = a − b − c */
export function baseAndTools(node: Node, transform: Affine, shared: ReadonlySet<Node>): { base: Use; tools: Use[] } {
  const rounds: Use[][] = [];
  let base: Use = { node, transform, tags: NO_TAGS };
  do {
    const [first, ...tools] = operandsOf(base);
    rounds.push(tools);
    base = first;
  } while (base.node.form.kind === "difference" && !shared.has(base.node));
  return { base, tools: flattened(rounds.reverse().flat(), "union", shared) };
}
