/** A recursive computation that keeps its stack on the heap, so that depth is no limit. */
export type Task<T> = Generator<Task<unknown>, T, unknown>;

/** `yield* nested(task)` is a recursive call. A bare `yield*` would still use the machine's stack. */
export function* nested<T>(task: Task<T>): Task<T> {
  return (yield task) as T;
}

/** Runs a task for each item, in order. */
export function* each<A, B>(items: readonly A[], task: (item: A) => Task<B>): Task<B[]> {
  const results: B[] = [];
  for (const item of items) results.push((yield task(item)) as B);
  return results;
}

export function complete<T>(task: Task<T>): T {
  const stack: Task<unknown>[] = [task];
  let result: unknown;
  while (stack.length) {
    const step = stack[stack.length - 1].next(result);
    result = step.done ? step.value : undefined;
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
  return result as T;
}
