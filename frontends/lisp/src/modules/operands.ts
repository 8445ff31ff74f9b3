import { Shape } from "@stele/core";

type Node = Shape["node"];

/** Those of `wanted` that a shape was made from, or is a placed copy of. The search stops at each, so it stays short. */
export function nodesUnder(shape: Shape, wanted: ReadonlySet<Node>): Set<Node> {
  const [found, seen] = [new Set<Node>(), new Set<unknown>()];
  const pending: unknown[] = wanted.size > 0 ? [shape] : [];
  while (pending.length > 0) {
    const next = pending.pop();
    const key = next instanceof Shape ? next.node : next;
    if (seen.has(key)) continue;
    seen.add(key);
    if (Array.isArray(next)) for (const item of next) pending.push(item);
    else if (next instanceof Shape && wanted.has(next.node)) found.add(next.node);
    // Some words read a curve at once and keep no operand, so the arguments of the call count too.
    else if (next instanceof Shape) pending.push(next.node.operands, next.node.call.args);
  }
  return found;
}
