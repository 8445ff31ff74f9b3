import type { Word } from "@stele/core";
import { Parameter } from "../../runtime/parameters.ts";
import { constants, type Library } from "../../runtime/primitives.ts";
import { members } from "./members.ts";
import { Site } from "./site.ts";
import { slabs } from "./slabs.ts";
import { panels, walls } from "./walls.ts";

/** Whether a BIM program trims elements where they meet. Here they overlap, as in a CAD program. */
const trims = new Parameter("trim?", true, (value) => value !== false);

/** Rosetta's building elements, on the geometry of the library among `words`. */
export function buildingElements(words: readonly Word[]): Library {
  const site = new Site(words);
  return [
    ...constants({ "create-bim-layers?": site.makesLayers.procedure, "trim?": trims.procedure }),
    ...site.levels.words,
    ...site.families.words,
    ...[slabs, walls, panels, members].flatMap((wordsOn) => wordsOn(site)),
  ];
}
