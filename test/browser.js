import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";
import { findProgram } from "./find-program.js";

export const browserPath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

export const launchBrowser = () =>
  chromium.launch({ executablePath: browserPath, args: ["--disable-gpu", "--disable-quic"] });

/** Starts `cadangan serve` on a free port. */
export async function serve(command) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await once(server.stdout, "data");
  return { url: /http:\S+/.exec(line)[0], stop: () => server.kill() };
}
