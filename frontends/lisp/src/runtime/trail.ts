/** How to undo what the script has changed, latest last. It is kept only while a script that uses `amb` runs. */
export const trail = {
  undos: undefined as (() => void)[] | undefined,
  /** Changes whenever a top-level form starts. A variable need be saved only once in each era. */
  era: 0,
  /** The script is going over old ground to reach a choice, and has already printed what it prints now. */
  isReplaying: false,
};

/** Sets a field or an element so that backtracking sets it back. */
export function change<T extends object, K extends keyof T>(target: T, key: K, value: T[K]): void {
  if (trail.undos) rememberField(target, key);
  target[key] = value;
}

function rememberField<T extends object>(target: T, key: keyof T): void {
  const before = target[key];
  trail.undos?.push(() => {
    target[key] = before;
  });
}

/** Sets a key, or with no value removes it, so that backtracking sets it back. */
export function changeEntry<K, V>(map: Map<K, V>, key: K, value?: V): void {
  const before = map.get(key);
  trail.undos?.push(() => store(map, key, before));
  store(map, key, value);
}

export function store<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}
