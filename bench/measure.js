import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
export const cli = path("../apps/cli/dist/cadangan.js");
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs Node once with only PATH set. `memory` adds a hook that reports the peak resident size. */
export function runNode(args, { memory = false } = {}) {
  const hook = memory ? ["--require", path("peak-memory.cjs")] : [];
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...hook, ...args], {
    env: { PATH: process.env.PATH },
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}: ${stderr}`);
  return { seconds, stdout, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1000 };
}

/** Runs the jobs in turn, several times over, so that drift touches them alike. Gives each one's median time and largest memory. */
export function sideBySide(rounds, ...jobs) {
  const runs = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  return jobs.map((_, k) => ({
    seconds: median(runs.map((round) => round[k].seconds)),
    megabytes: Math.max(...runs.map((round) => round[k].megabytes)),
  }));
}

export function report(name, value, unit, target, detail = "") {
  const met = target && (target.max === undefined ? value >= target.min : value <= target.max);
  const goal = target
    ? `${target.max === undefined ? `at least ${target.min}` : `at most ${target.max}`}: ${met ? "met" : "MISSED"}`
    : "";
  console.log(
    `${name.padEnd(52)}${`${value.toFixed(value < 100 ? 2 : 0)} ${unit}`.padStart(10)}  ${goal.padEnd(22)}${detail}`.trimEnd(),
  );
}

export function reportRatio(name, ours, baseline, target) {
  report(
    name,
    ours.seconds / baseline.seconds,
    "×",
    target,
    `${ours.seconds.toPrecision(3)} s against ${baseline.seconds.toPrecision(3)} s`,
  );
}
