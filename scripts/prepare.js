// `npm install git+…` runs this in a fresh clone. npm cannot install the workspace, so pnpm is fetched to build the command.
import { execSync } from "node:child_process";
import { isBuilt } from "./is-built.js";

// npm runs this twice: to install, and again to pack.
if (!/pnpm/.test(process.env.npm_execpath ?? "") && !isBuilt("cli", "web/index.html")) {
  // npm's own settings for this install, such as --global, must not reach the inner tools.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(global|prefix|local_prefix|location|omit|only|production)$|execpath$)/i.test(name),
    ),
  );
  const pnpm = (command) =>
    execSync(`npx -y pnpm@10 ${command}`, { stdio: ["ignore", 2, 2], env: { ...env, CI: "true", NODE_ENV: "" } });
  pnpm("install --frozen-lockfile");
  pnpm("--filter @cadangan/web --filter @cadangan/cli build");
}
