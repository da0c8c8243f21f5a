import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const foldersIn = (parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name, "src"));
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const sources = [...foldersIn("packages"), ...foldersIn("apps")]
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
const newest = Math.max(...[...sources, join(root, "pnpm-lock.yaml")].map(changedAt));

/** Whether a file that an app's build writes is newer than every source. */
export const isBuilt = (app, output) => changedAt(join(root, "apps", app, "dist", output)) > newest;
