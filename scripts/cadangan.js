// Runs the command from a checkout, rebuilding it first if any source is newer than the last build.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const args = process.argv.slice(2);
const foldersIn = (parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name, "src"));
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const sources = [...foldersIn("packages"), ...foldersIn("apps")]
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
const newest = Math.max(...[...sources, join(root, "pnpm-lock.yaml")].map(changedAt));

function build(app, output, command) {
  if (changedAt(join(root, "apps", app, "dist", output)) > newest) return;
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: join(root, "apps", app),
    shell: true,
    encoding: "utf8",
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(1);
}

// The command carries a copy of the web app, which only `serve` needs.
if (args[0] === "serve") build("web", "index.html", "vite build");
build("cli", args[0] === "serve" ? "web/index.html" : "cadangan.js", "tsup");

// Paths are meant from where the user stands, not from the root that pnpm moves to.
if (process.env.npm_lifecycle_event === "cadangan") process.chdir(process.env.INIT_CWD ?? ".");
await import("../apps/cli/dist/cadangan.js");
