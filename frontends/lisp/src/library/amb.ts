import { primitives } from "../runtime/primitives.ts";
import { search } from "../runtime/search.ts";
import { cursorOver } from "../runtime/sequences.ts";
import type { Value } from "../runtime/values.ts";

/** Picks from a sequence, or from several values. The sequence is walked only as far as needed, so it may be endless. */
function amb(...args: Value[]): Value {
  const cursor = cursorOver(args.length === 1 ? args[0] : args);
  const choice = search().choice();
  choice.hasMore = false;
  for (let i = 0; i <= choice.index; i++) if (!cursor.advance()) search().fail();
  const picked = cursor.value;
  choice.hasMore = cursor.advance();
  return picked;
}

export const BACKTRACKING = [
  ...primitives(
    { "amb choices ...": amb },
    {
      onMention: () => {
        search().isWanted = true;
      },
    },
  ),
  ...primitives({ fail: () => search().fail() }),
];
