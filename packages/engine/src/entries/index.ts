// `stele-cad`
import { provideFonts, provideKernel } from "@stele/core";
import { openFont } from "../fonts/open.ts";
import { RemoteKernel } from "../threads/remote-kernel.ts";

export { SteleError } from "@stele/core";
export * from "@stele/core/words";
export type { Measures, Totals } from "../measures.ts";
export { type BuildOptions, build, type ExportOptions, type Model } from "../model.ts";

provideKernel(() => new RemoteKernel());
provideFonts(openFont);
