import type { Library } from "../runtime/primitives.ts";
import { BACKENDS } from "./backends.ts";
import { COORDINATES } from "./coordinates.ts";
import { CURVES } from "./curves.ts";
import { DIVISIONS } from "./divisions.ts";
import { COORDINATE_SYSTEMS } from "./frames.ts";
import { LAYERS } from "./layers.ts";
import { OPERATIONS } from "./operations.ts";
import { RANDOM } from "./random.ts";
import { SOLIDS } from "./solids.ts";
import { VECTOR_ALGEBRA } from "./vectors.ts";
import { VIEWS } from "./views.ts";

/** All that we have of Rosetta's. */
export const ROSETTA: Library = [
  ...BACKENDS,
  ...COORDINATES,
  ...COORDINATE_SYSTEMS,
  ...CURVES,
  ...DIVISIONS,
  ...LAYERS,
  ...OPERATIONS,
  ...RANDOM,
  ...SOLIDS,
  ...VECTOR_ALGEBRA,
  ...VIEWS,
];
