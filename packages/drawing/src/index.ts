export * from "./drawing.ts";
export * from "./pen.ts";
export * from "./scale.ts";
