import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { parse } from "yaml";
import { NOTICES, noticesFor } from "../../scripts/notices";
import { sourceAliases } from "../../source-aliases";

/** The browser itself then keeps the page from loading or sending anything elsewhere. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; worker-src 'self' blob:; base-uri 'none'; form-action 'none'";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const bundled = new Set<string>();

/** The worker is built first, so by the page's turn the modules of both are known. */
const notices = (emits: boolean): Plugin => ({
  name: "notices",
  generateBundle(_, bundle) {
    for (const part of Object.values(bundle))
      if (part.type === "chunk") for (const id of part.moduleIds) bundled.add(id);
    if (emits) this.emitFile({ type: "asset", fileName: NOTICES, source: noticesFor(bundled) });
  },
});

/** Writes the service worker with the list of every file, under a version that changes when any of them does. */
const offline: Plugin = {
  name: "offline",
  apply: "build",
  enforce: "post",
  generateBundle(_, bundle) {
    const files = [
      "./",
      ...Object.keys(bundle).filter((name) => name !== "index.html"),
      ...readdirSync(beside("public")),
    ];
    const code = readFileSync(beside("offline.js"), "utf8");
    const version = createHash("sha256")
      .update([...files, code, readFileSync(beside("index.html"))].join())
      .digest("hex")
      .slice(0, 16);
    this.emitFile({
      type: "asset",
      fileName: "offline.js",
      source: `const VERSION = "${version}";\nconst FILES = ${JSON.stringify(files)};\n${code}`,
    });
  },
};

export default defineConfig({
  base: "./",
  resolve: { alias: sourceAliases(beside("src/jobs/png-from-page.ts")) },
  worker: { format: "es", plugins: () => [notices(false)] },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    rollupOptions: {
      // Only the worker writes documents, and the page has a DOM of its own. Parsing these again would take a third of the build.
      external: ["docx", "docx/math", "katex", "linkedom"],
      onwarn: (warning, warn) => void (warning.code !== "INVALID_ANNOTATION" && warn(warning)),
    },
  },
  plugins: [
    {
      name: "examples",
      transform: (text, id) => (id.endsWith(".yaml") ? `export default ${JSON.stringify(parse(text))};` : undefined),
    },
    notices(true),
    offline,
    {
      name: "content-security-policy",
      apply: "build",
      transformIndexHtml: () => [
        { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
      ],
    },
  ],
});
