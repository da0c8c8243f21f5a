import { spawnSync } from "node:child_process";
import { cli, root } from "./tools";

/** Runs the built command, in English unless `env` says otherwise. */
export const cadangan = (args, { cwd = root, input = "", env } = {}) =>
  spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    env: { PATH: process.env.PATH, LANG: "C", ...env },
    encoding: "utf8",
    maxBuffer: 1e8,
  });

export const json = (args, options) => {
  const { stdout, stderr, status } = cadangan([...args, "--format", "json"], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
};
