import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { browserPath, launchBrowser, serve } from "../test/browser.js";
import { makeBook } from "./make-book.js";
import { cli, median, report } from "./measure.js";

/** In the page: the time from an input event until the frame that shows it has been drawn. */
async function repaintTimes(label) {
  const input = [...document.querySelectorAll("label")].find((one) => one.textContent === label).control;
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = { changed: [], idle: [] };
  for (let k = 0; k < 42; k++) {
    await frame();
    const started = performance.now();
    if (k % 2 === 0) {
      input.value = String(1_000_000_000 + k);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    await frame();
    times[k % 2 === 0 ? "changed" : "idle"].push(performance.now() - started);
  }
  return times;
}

export async function measureWeb() {
  if (!browserPath) return console.log("The web app was not measured: Chromium is not on the PATH.");
  const [server, browser, folder] = [
    await serve(cli),
    await launchBrowser(),
    mkdtempSync(join(tmpdir(), "cadangan-bench-")),
  ];
  try {
    const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 } });
    const bodies = [];
    page.on("response", (response) => bodies.push(response.body()));
    await page.goto(server.url, { waitUntil: "networkidle" });
    report(
      "First view, gzipped",
      (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000,
      "kB",
      { max: 250 },
    );

    const { changed, idle } = await page.evaluate(repaintTimes, "Sum insured");
    report(
      "Repaint after a changed field",
      median(changed),
      "ms",
      { max: 50 },
      `against ${median(idle).toFixed(1)} ms for an idle frame`,
    );

    makeBook(join(folder, "book.csv"), 100_000);
    await page.getByRole("button", { name: "Book", exact: true }).click();
    await page.getByLabel("Drop in an extract").setInputFiles(join(folder, "book.csv"));
    await page.getByLabel("Valuation date").fill("2026-12-31");
    await page.evaluate(() => {
      let last = performance.now();
      globalThis.longestPause = 0;
      setInterval(
        () =>
          ([globalThis.longestPause, last] = [
            Math.max(globalThis.longestPause, performance.now() - last),
            performance.now(),
          ]),
        5,
      );
    });
    await page.getByRole("button", { name: "Value the book" }).click();
    await page.getByText("Reserves at 2026-12-31").waitFor();
    report("Longest pause while 100,000 policies are valued", await page.evaluate(() => globalThis.longestPause), "ms");
  } finally {
    await browser.close();
    server.stop();
    rmSync(folder, { recursive: true });
  }
}
