// What a release promises of its command: its flags, and the fields of its JSON.
// `node test/surface.js <version>` freezes those of the current build, with api/, in fixtures/released.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Each path to a value, with its type. Items of a list, and keys that are numbers, count as one. */
function fieldsOf(value, path = "") {
  if (typeof value !== "object" || value === null) return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${/^[\d.,]+$/.test(key) ? "*" : key}`));
}

/** A command line's exit code and JSON fields. OUT stands for a scratch file. */
export function surfaceOf(cli, line) {
  const out = join(mkdtempSync(join(tmpdir(), "cadangan-")), "out.csv");
  const args = [...line.split(" ").map((arg) => (arg === "OUT" ? out : arg)), "--format", "json"];
  const { status, stdout } = spawnSync(process.execPath, [cli, ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  return [`exit code: ${status}`, ...new Set(stdout ? fieldsOf(JSON.parse(stdout)) : [])];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [version, checkout = root] = process.argv.slice(2);
  const folder = join(root, "fixtures/released", version);
  if (existsSync(join(folder, "json.json"))) throw new Error(`${version} is already frozen.`);
  mkdirSync(folder, { recursive: true });
  cpSync(join(checkout, "api"), folder, { recursive: true });
  const lines = readFileSync(join(folder, "lines.txt"), "utf8").trim().split("\n");
  const surfaces = lines.map((line) => [line, surfaceOf(join(checkout, "apps/cli/dist/cadangan.js"), line)]);
  writeFileSync(join(folder, "json.json"), `${JSON.stringify(Object.fromEntries(surfaces), null, 1)}\n`);
}
