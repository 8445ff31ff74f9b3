// What the command needs. It stays light: the engine proper loads in the script's thread.
export type { Measures, Totals } from "./measures.ts";
export { ReplThread } from "./repl/launch-repl.ts";
export type { Order, Reply } from "./repl/orders.ts";
export type * from "./request.ts";
export { causeOf } from "./text-file.ts";
export { type Launched, launch } from "./threads/launch.ts";
