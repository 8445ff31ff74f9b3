export * from "./cover.ts";
export * from "./enclosure.ts";
export * from "./measure.ts";
export * from "./stl.ts";
export * from "./trace.ts";
export * from "./weld.ts";
