import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { extname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { CadanganError, checkChoice, formatNumber, limits } from "@cadangan/core";
import {
  bookReport,
  bookWorkbook,
  checkWorkbookRows,
  valueBook,
  type BookOptions,
  type BookResult,
} from "@cadangan/portfolio";
import { checkBasis, loadTables, readYaml } from "@cadangan/scenario";
import { version } from "../../package.json";
import type { Flags, Invocation } from "../command";
import { inFile } from "../file-error";
import { filesBeside, openInput, readInput } from "../input";
import { OutputFile, overwritesInput } from "../output-file";
import { present, tellWritten } from "../present";
import { tell, tellRead, withProgress } from "../terminal";

function required(flags: Flags, name: string, example: string): string {
  if (flags[name] !== undefined) return flags[name];
  throw new CadanganError({
    code: "usage",
    field: `--${name}`,
    problem: { en: "This is missing.", id: "Opsi ini belum diberikan." },
    cure: { en: `Add it, as in --${name} ${example}.`, id: `Tambahkan, misalnya --${name} ${example}.` },
  });
}

function tellRejects({ rejected, ...result }: BookResult, { language }: Invocation): void {
  const firstRejects = result.firstRejects.slice(0, 5);
  for (const { line, reason } of firstRejects)
    tell(`${{ en: "rejected line", id: "ditolak, baris" }[language]} ${line}: ${reason[language]}`);
  const more = formatNumber(rejected - firstRejects.length, language);
  if (rejected > firstRejects.length) tell({ en: `and ${more} more`, id: `dan ${more} lainnya` }[language]);
}

export async function run(invocation: Invocation): Promise<void> {
  const { argument: path = "", flags, language } = invocation;
  const [basisPath, date, out] = [
    required(flags, "basis", "basis.yaml"),
    required(flags, "date", "2026-12-31"),
    required(flags, "out", "reserves.csv"),
  ];
  const format = checkChoice("--format", flags.format ?? "table", [
    "table",
    "json",
    "csv",
    "markdown",
    "latex",
    "html",
  ]);
  const asWorkbook = checkChoice("--out", extname(out).toLowerCase() || ".csv", [".csv", ".xlsx"]) === ".xlsx";
  const basisBytes = await readInput(basisPath, limits.scenarioBytes);
  const given = await inFile(basisPath, () => readYaml(basisBytes));
  const tables = await loadTables(
    checkBasis({ ...given, ...(flags.decimals && { decimals: flags.decimals }) }),
    filesBeside(basisPath),
  );
  tellRead(tables.readings, language);

  // V8 sometimes decides that the engine's short-lived objects are long-lived, and then lets hundreds of MB of them pile up.
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--heap-growing-percent=50");
  const input = openInput(path);
  const output = new OutputFile(out);
  const rejects = new OutputFile(flags.rejects ?? `${out.slice(0, out.length - extname(out).length)}.rejects.csv`);
  if (rejects.target === output.target) throw overwritesInput(rejects.path);
  // Leaving through `exit` removes the drafts.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));

  const hash = createHash("sha256");
  let bytesRead = 0;
  async function* hashed(): AsyncGenerator<Uint8Array> {
    for await (const piece of input.pieces) {
      hash.update(piece);
      bytesRead += piece.length;
      yield piece;
    }
  }
  const csv: Uint8Array[] = [];
  const valued = await withProgress({ en: "policies", id: "polis" }, language, (update) =>
    inFile(path, () =>
      valueBook(hashed(), {
        ...(flags as Pick<BookOptions, "sheet" | "dateOrder" | "decimalMark">),
        basis: tables.loaded,
        date,
        // Like any CSV, the rejects do not follow the locale, only --lang.
        language: flags.lang ? language : "en",
        write: (bytes) => void (asWorkbook ? csv.push(bytes) : output.write(bytes)),
        writeRejects: (bytes) => rejects.write(bytes),
        async onProgress(done, read) {
          if (asWorkbook) checkWorkbookRows(read);
          update(done, input.size > 0 ? (done / read) * (bytesRead / input.size) : undefined);
          // Reading never waits, so signals need a turn of their own.
          await setImmediate();
        },
      }),
    ),
  );

  const warnings = [...tables.warnings, ...valued.warnings].filter(
    ({ code }) => !asWorkbook || code !== "leading-zeros",
  );
  const basisFile = { name: basisPath, sha256: createHash("sha256").update(basisBytes).digest("hex") };
  const report = bookReport(
    { ...valued, warnings },
    { version, input: { name: path, sha256: hash.digest("hex") }, basisFile },
  );
  if (asWorkbook) output.write(await bookWorkbook(csv, report, { language }));
  // An earlier run's rejects must not be left to pass for this one's.
  const files =
    valued.rejected > 0 || flags.rejects !== undefined || existsSync(rejects.path) ? [rejects, output] : [output];
  OutputFile.publish(...files);
  await present(report, { flags: { format }, language });
  tellRejects(valued, invocation);
  for (const file of files.toReversed()) tellWritten(file.path, language);
  if (valued.rejected > 0) process.exitCode = 3;
}
