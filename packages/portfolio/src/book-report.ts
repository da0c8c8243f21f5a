import { CadanganError, quote } from "@cadangan/core";
import { rowsOf, streamSheets } from "@cadangan/files";
import {
  interestWords,
  mortalityWords,
  render,
  styleFor,
  terms,
  type DataTable,
  type Report,
  type ViewOptions,
} from "@cadangan/report";
import { basisModels, formatVersion, warningResults } from "@cadangan/scenario";
import type { BookResult } from "./value-book";

/** What an auditor needs to repeat a run, beyond its date and basis. */
export interface Provenance {
  /** Of Cadangan. */
  readonly version: string;
  readonly input: { readonly name: string; readonly sha256: string };
  readonly basisFile?: { readonly name: string; readonly sha256: string };
}

/** The summary of a valued book. */
export function bookReport(result: BookResult, provenance: Provenance): Report {
  const {
    date,
    policies,
    valued,
    rejected,
    matured,
    totals,
    byProduct,
    fallBacks,
    firstRejects,
    ignoredColumns,
    warnings,
  } = result;
  const { title, mortality, interest, methods, decimals, benefitTiming, expenses, ageRule } = basisModels(result.basis);
  const labels = methods.map(({ label }) => label);
  const groups = [...Object.entries(byProduct), ["total", { policies: valued, totals }] as const];
  return {
    warnings,
    data: () => ({
      formatVersion,
      ...provenance,
      ...result,
      firstRejects: firstRejects.map(({ line, reason }) => ({ line, reason: reason.en })),
      warnings: warningResults(warnings),
    }),
    table: () => ({
      headings: ["product", "policies", ...labels],
      rows: groups.map(([text, group]) => [{ text }, group.policies, ...labels.map((label) => group.totals[label])]),
    }),
    document(options) {
      const style = styleFor({ ...options, decimals });
      const { say, number, language } = style;
      const { version, input, basisFile } = provenance;
      const name = (product: string): string =>
        product in terms.type ? terms.type[product as keyof typeof terms.type][language] : "total";
      const fellBack = labels
        .filter((label) => fallBacks[label]! > 0)
        .map((label) => [`${say("Fell back from", "Beralih dari")} ${label}`, number(fallBacks[label]!)] as const);
      const headingOf = (label: string): string => {
        const count = number(fallBacks[label]!).figure;
        return fallBacks[label]! > 0 ? label + say(` (${count} by fall-back)`, ` (${count} dengan pengganti)`) : label;
      };
      const settings = (result.basis.methods ?? ["net"]).map((method) =>
        typeof method === "string"
          ? method
          : `${method.method} (${Object.entries(method)
              .filter(([key]) => key !== "method")
              .map(([key, value]) => `${key} ${String(value)}`)
              .join(", ")})`.replace(" ()", ""),
      );
      const run: (readonly [string, string] | undefined | false)[] = [
        [
          say("Input", "Masukan"),
          input.name + (result.sheet ? `, ${say("sheet", "lembar")} ${quote(result.sheet)}` : ""),
        ],
        ["SHA-256", input.sha256],
        ignoredColumns.length > 0 && [
          say("Columns not used", "Kolom yang tidak dipakai"),
          ignoredColumns.slice(0, 20).map(quote).join(", "),
        ],
        basisFile && ["Basis", basisFile.name],
        basisFile && ["SHA-256", basisFile.sha256],
        [
          say("Mortality", "Mortalitas"),
          `${say("male", "pria")} ${mortalityWords(mortality.male, style)}; ${say("female", "wanita")} ${mortalityWords(mortality.female, style)}`,
        ],
        [say("Interest", "Bunga"), interestWords(interest, style)],
        [say("Methods", "Metode"), settings.join("; ") + (expenses ? say("; with expenses", "; dengan biaya") : "")],
        [say("Claims paid", "Santunan dibayar"), terms.benefitTiming[benefitTiming][language]],
        [say("Age from a birth date", "Usia dari tanggal lahir"), terms.ageRule[ageRule][language]],
        [say("Version", "Versi"), `Cadangan ${version}`],
      ];
      const counts = [
        [say("Rows read", "Baris dibaca"), number(policies)],
        [say("Valued", "Dihitung"), number(valued)],
        [say("Rejected", "Ditolak"), number(rejected)],
        [say("Matured, among the valued", "Jatuh tempo, di antara yang dihitung"), number(matured)],
      ] as const;
      return style.document(
        (title ? `${title}: ` : "") + say(`Reserves at ${date}`, `Cadangan per ${date}`),
        [
          {
            kind: "table",
            headings: [say("Product", "Produk"), say("Policies", "Polis"), ...labels.map(headingOf)],
            rows: groups.map(([product, group]) => [
              name(product),
              number(group.policies),
              ...labels.map((label) => style.money(group.totals[label]!)),
            ]),
          },
          { kind: "facts", rows: [...counts, ...fellBack] },
          { kind: "facts", rows: run.filter((row) => !!row) },
        ],
        warnings,
      );
    },
  };
}

/** Excel's own limit, less the heading. */
const MOST_WORKBOOK_ROWS = 1_048_575;

/** The CSV that `valueBook` wrote, as an xlsx workbook in which ids are text, with the summary on a second sheet. For a large book, give `workbookStream` to `writeRows` instead. */
export async function bookWorkbook(
  csv: Iterable<Uint8Array>,
  summary: Report,
  options?: ViewOptions,
): Promise<Uint8Array> {
  const [sheet] = await streamSheets(csv);
  const rows: string[][] = [];
  for await (const batch of sheet!.batches()) {
    for (const { cells } of rowsOf(batch))
      rows.push(cells.map((cell) => String(cell).replace(/(^|[;\t\r\n])'(?=[\s"]*[=+\-@])/g, "$1")));
    checkWorkbookRows(rows.length - 1);
  }
  const table: DataTable = {
    headings: rows[0]!,
    rows: rows.slice(1).map(([text = "", ...figures]) => [{ text }, ...figures]),
  };
  const warnings = summary.document(options).warnings.filter((_, k) => summary.warnings[k]!.code !== "leading-zeros");
  return render(
    { ...summary, table: () => table, document: () => ({ ...summary.document(options), warnings }) },
    "xlsx",
    options,
  );
}

/** Refuses a book with more rows than a workbook may have. */
export function checkWorkbookRows(rows: number): void {
  if (rows <= MOST_WORKBOOK_ROWS) return;
  throw new CadanganError({
    code: "limit",
    value: rows,
    problem: {
      en: "The book has more than the limit of 1,048,575 policies that a sheet of Excel holds.",
      id: "Portofolio ini melebihi batas 1.048.575 polis yang muat dalam satu lembar Excel.",
    },
    cure: { en: "Write CSV, which has no limit.", id: "Tulis sebagai CSV, yang tidak berbatas." },
  });
}
