import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Tests import sibling packages from source, so one package can be tested without building the rest.
  resolve: {
    alias: [
      { find: /^@cadangan\/([a-z]+)$/, replacement: here("packages/$1/src/index.ts") },
      { find: /^@cadangan\/([a-z]+)\/([a-z]+)$/, replacement: here("packages/$1/src/$2/index.ts") },
    ],
  },
  test: { testTimeout: 60_000, hookTimeout: 120_000, setupFiles: [here("test/setup.ts")] },
});
