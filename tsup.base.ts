import type { Options } from "tsup";

/** How every library package is built: ESM, CommonJS and types. */
export function library(entry: Record<string, string> = { index: "src/index.ts" }): Options {
  return { entry, format: ["esm", "cjs"], target: "es2022", platform: "neutral", dts: true, clean: true };
}
