export * from "./cover.ts";
export * from "./enclosure.ts";
export * from "./measure.ts";
export * from "./trace.ts";
export * from "./weld.ts";
export * from "./write.ts";
