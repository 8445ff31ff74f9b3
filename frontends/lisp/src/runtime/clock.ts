import { search } from "./search.ts";
import type { Value } from "./values.ts";

// A replay by `fail` sees the times that the first try saw, and so takes the same path.

export function realMilliseconds(): number {
  return search().once(() => performance.timeOrigin + performance.now());
}

export function cpuMilliseconds(): number {
  const { user, system } = search().once(() => process.cpuUsage());
  return Math.round((user + system) / 1000);
}

/** The result of some work, and the whole milliseconds that it took. */
export function measured(work: () => Value): [result: Value, cpu: number, real: number] {
  const [cpu, real] = [cpuMilliseconds(), realMilliseconds()];
  const result = work();
  return [result, cpuMilliseconds() - cpu, Math.round(realMilliseconds() - real)];
}
