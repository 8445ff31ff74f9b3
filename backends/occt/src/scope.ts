// Kernel objects are not garbage collected. Each one belongs to the innermost scope, which frees it on leaving.

interface Freeable {
  delete(): void;
}

let owned: Freeable[] = [];

export function own<T extends Freeable>(object: T): T {
  owned.push(object);
  return object;
}

/** Runs `work`, then frees all that it owned. What it returns must be plain data, or not yet owned. */
export function scoped<T>(work: () => T): T {
  const outer = owned;
  owned = [];
  try {
    return work();
  } finally {
    for (const object of owned.reverse()) object.delete();
    owned = outer;
  }
}

/** Takes an object out of the current scope. Its new owner has to delete it. */
export function release(object: Freeable): void {
  const at = owned.lastIndexOf(object);
  if (at < 0) throw new Error("an object was released that this scope does not own");
  owned.splice(at, 1);
}
