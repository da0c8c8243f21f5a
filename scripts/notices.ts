// A bundle that holds other people's code must carry their licences.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Options } from "tsup";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

function noticeOf(folder: string): string {
  const { name, version, license, homepage, repository, author } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const source = (repository?.url ?? repository ?? homepage ?? `https://www.npmjs.com/package/${name}`) as string;
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  const terms =
    texts.length > 0
      ? texts.join("\n\n")
      : `By ${author?.name ?? author ?? "its authors"}. Its package holds no licence file. The terms are at https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\nSource: ${source}\n\n${terms}\n`;
}

/** The licence of every package that any of these files comes from. */
export function noticesFor(files: Iterable<string>): string | undefined {
  const folders = [...files].flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/").replace("\0", ""))?.[0] ?? [],
  );
  const notices = [...new Set([...new Set(folders)].map((folder) => noticeOf(resolve(folder))))].sort();
  if (notices.length === 0) return undefined;
  return ["This build includes the following software, unchanged but for bundling.\n", ...notices].join(
    `\n${"-".repeat(80)}\n\n`,
  );
}

const bundled = new Set<string>();

/** For tsup. A package's builds share one process, and so one file. */
export const withNotices: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "notices",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const { inputs } of Object.values(metafile?.outputs ?? {})) for (const file in inputs) bundled.add(file);
      const text = noticesFor(bundled);
      if (!text) return;
      mkdirSync("dist", { recursive: true });
      writeFileSync(join("dist", NOTICES), text);
    });
  },
};
