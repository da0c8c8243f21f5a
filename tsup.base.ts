import type { Options } from "tsup";

/** How every library package is built: ESM, CommonJS and types, with an entry for each subpath. */
export function library(...subpaths: string[]): Options {
  const entry = {
    index: "src/index.ts",
    ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
  };
  return { entry, format: ["esm", "cjs"], target: "es2022", platform: "neutral", dts: true, clean: true };
}
