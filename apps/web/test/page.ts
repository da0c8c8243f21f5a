import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser, serve } from "../../../test/browser.js";
import { cli, scratchFolder } from "../../../test/tools";

/** Starts the app and a browser for the tests around it. */
export function useBrowser() {
  const uploads = scratchFolder();
  const faults = [];
  let [server, browser] = [];
  beforeAll(async () => void ([server, browser] = await Promise.all([serve(cli), launchBrowser()])));
  afterAll(() => (server.stop(), browser.close()));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  return {
    address: () => server.url,
    /** A new visitor. Any console error, and any request to another origin, fails the test. */
    async visit(url = server.url, options = {}) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const context = await browser.newContext({ locale: "en", serviceWorkers: "block", permissions, ...options });
      context.setDefaultTimeout(30_000);
      const { origin } = new URL(url);
      context.on(
        "request",
        (sent) => void (!sent.url().replace("blob:", "").startsWith(origin) && faults.push(sent.url())),
      );
      const page = await context.newPage();
      page.on("console", (message) => void (message.type() === "error" && faults.push(message.text())));
      page.on("pageerror", (error) => faults.push(error.message));
      await page.goto(url);
      return page;
    },
    // From disk, because Playwright decodes a buffer in the page, which is slow for a large book.
    upload(page, label, name, contents) {
      const path = join(mkdtempSync(join(uploads, "file-")), name);
      writeFileSync(path, Buffer.from(contents));
      return page.getByLabel(label).filter({ visible: true }).first().setInputFiles(path);
    },
  };
}

export const button = (page, name) => page.getByRole("button", { name, exact: true }).first();
export const click = (page, name) => button(page, name).click();
export const field = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true });
export const shows = (page, text) =>
  expect.poll(() => page.locator("main").innerText(), { timeout: 30_000 }).toContain(text);
export const money = (amount, locale = "en") =>
  Number(amount).toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** What stands under a field. */
export const under = (page, label) =>
  field(page, label).evaluate(
    (control) => document.getElementById(control.getAttribute("aria-describedby"))?.innerText,
  );

export async function downloaded(page, name, press = click) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** The page must have been opened with `bypassCSP`. */
export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ content: axe.source });
  const found = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
