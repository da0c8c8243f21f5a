import { defineConfig } from "vite";
import { sourceAliases } from "../../source-aliases";

/** The browser itself then keeps the page from loading or sending anything elsewhere. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; worker-src 'self' blob:; base-uri 'none'; form-action 'none'";

export default defineConfig({
  base: "./",
  resolve: { alias: sourceAliases("browser") },
  worker: { format: "es" },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    rollupOptions: { onwarn: (warning, warn) => void (warning.code !== "INVALID_ANNOTATION" && warn(warning)) },
  },
  plugins: [
    {
      name: "content-security-policy",
      apply: "build",
      transformIndexHtml: () => [
        { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
      ],
    },
  ],
});
