import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./source-aliases";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    maxWorkers: "100%",
    testTimeout: 90_000,
    hookTimeout: 120_000,
    setupFiles: [fileURLToPath(new URL("test/setup.ts", import.meta.url))],
  },
});
