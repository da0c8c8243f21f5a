import { contractTypes, type ContractType } from "@cadangan/contracts";
import {
  CadanganError,
  formatNumber,
  quote,
  warning,
  type Amount,
  type Language,
  type Text,
  type Warning,
} from "@cadangan/core";
import { tidy, type Cell } from "@cadangan/files/values";
import { toCsv, type CsvStyle } from "@cadangan/report";
import type { BasisModels } from "@cadangan/scenario";
import type { Elapsed } from "./calendar";
import type { Heading } from "./columns";
import { CsvWriter } from "./csv-writer";
import { toMinorUnits, Total, unitsAsText, type MinorUnits } from "./minor-units";
import { DURATION_DECIMALS, type ReserveRows } from "./reserve-rows";
import { SeenIds } from "./seen-ids";

/** What became of a book's rows. `policies` is always `valued` + `rejected`. Totals are keyed by method label. */
export interface BookTotals {
  readonly policies: number;
  readonly valued: number;
  readonly rejected: number;
  /** Valued policies that have reached the end of their term, and hold 0. */
  readonly matured: number;
  readonly repeatedIds: number;
  /** Each is the exact sum of its rounded column. */
  readonly totals: Readonly<Record<string, string>>;
  readonly byProduct: Readonly<
    Partial<Record<ContractType, { readonly policies: number; readonly totals: Readonly<Record<string, string>> }>>
  >;
  /** How many policies in force each method gave to its fall-back. */
  readonly fallBacks: Readonly<Record<string, number>>;
  /** The first few rejected rows. */
  readonly firstRejects: readonly { readonly line: number; readonly reason: Text }[];
  readonly warnings: readonly Warning[];
}

const SHOWN = 5;
const REJECTS_SHOWN = 20;
const DURATION_SCALE = 10 ** DURATION_DECIMALS;
const COLUMN_OF: Readonly<Record<string, string>> = {
  sumInsured: "sum_insured",
  premiumYears: "premium_years",
  grossPremium: "gross_premium",
  methods: "product",
};

/** Accounts for each row in one of two files, and keeps the totals. */
export class Ledger {
  readonly rejects: CsvWriter;
  private readonly figures: MinorUnits[] = [];
  private readonly scale: number;
  private readonly products: { count: number; totals: Total[] }[];
  private readonly ids = new SeenIds();
  private newIds: string[] = [];
  private readonly repeated: string[] = [];
  private readonly firstRejects: { line: number; reason: Text }[] = [];
  private readonly counts = { valued: 0, rejected: 0, matured: 0, repeatedIds: 0 };
  private zeroLed: string | undefined;

  constructor(
    heading: Heading,
    private readonly basis: BasisModels,
    private readonly language: Language,
    private readonly outputs: readonly ReserveRows[],
    private readonly csvStyle: CsvStyle,
  ) {
    this.scale = 10 ** basis.decimals;
    this.products = contractTypes.map(() => ({ count: 0, totals: basis.methods.map(() => new Total()) }));
    this.rejects = new CsvWriter(csvStyle);
    this.rejects.text(toCsv({ headings: ["line", "reason", ...heading.cells], rows: [] }, csvStyle));
  }

  /** Readies it for this many more rows. */
  expect(rows: number): void {
    this.ids.expect(rows);
  }

  /** `product` is an index into `contractTypes`, and `reserves` are per unit, by method. */
  accept(
    id: string,
    product: number,
    sumInsured: Amount,
    term: number | undefined,
    { years, days, daysInYear }: Elapsed,
    reserves: Float64Array,
  ): void {
    const { figures, counts } = this;
    const group = this.products[product]!;
    const size = typeof sumInsured === "number" ? sumInsured : Number(sumInsured);
    figures[0] = Math.round((years + days / daysInYear) * DURATION_SCALE);
    for (let k = 0; k < reserves.length; k++) {
      const units = toMinorUnits(sumInsured, size, reserves[k]!, this.scale);
      figures[k + 1] = units;
      group.totals[k]!.add(units);
    }
    for (const output of this.outputs) output.add(id, figures);
    group.count++;
    counts.valued++;
    if (term !== undefined && years >= term) counts.matured++;
    this.newIds.push(id);
    if (this.zeroLed === undefined && id.charCodeAt(0) === 48 && /^\d\d+$/.test(id)) this.zeroLed = quote(id);
  }

  /** Checks the ids accepted since the last call. */
  countRepeats(): void {
    for (const id of this.ids.repeats(this.newIds))
      if (this.counts.repeatedIds++ < SHOWN) this.repeated.push(quote(id));
    this.newIds = [];
  }

  /** A row with nothing in it is no policy, and is passed over. */
  reject(line: number, cells: readonly Cell[], error: CadanganError): void {
    if (cells.every((cell) => tidy(cell) === "")) return;
    const reason = new CadanganError({ ...error, field: COLUMN_OF[error.field ?? ""] ?? error.field }).text;
    if (this.counts.rejected++ < REJECTS_SHOWN) this.firstRejects.push({ line, reason });
    const row = [line, reason[this.language], ...cells].map((cell) =>
      typeof cell === "number" ? cell : { text: cell },
    );
    this.rejects.text(toCsv({ headings: [], rows: [row] }, this.csvStyle));
  }

  private warnings(): Warning[] {
    const { repeatedIds } = this.counts;
    const some = this.repeated.join(", ") + (repeatedIds > SHOWN ? ", …" : "");
    const repeated = warning("repeated-ids", {
      en: `Rows that repeat an earlier policy id were valued too (${formatNumber(repeatedIds, "en")}): ${some}.`,
      id: `Baris yang mengulang nomor polis sebelumnya tetap dihitung (${formatNumber(repeatedIds, "id")}): ${some}.`,
    });
    const zeros = warning("leading-zeros", {
      en: `Ids such as ${this.zeroLed} keep their zeros in the CSV, but Excel drops them on a double click. Import the column as text, or write xlsx.`,
      id: `Nomor seperti ${this.zeroLed} tetap berangka nol di CSV, tetapi Excel membuangnya jika berkas diklik dua kali. Impor kolom itu sebagai teks, atau tulis xlsx.`,
    });
    return [...(repeatedIds > 0 ? [repeated] : []), ...(this.zeroLed ? [zeros] : [])];
  }

  close(fallBacks: readonly number[], earlier: readonly Warning[]): BookTotals {
    const byLabel = <T>(of: (k: number) => T): Record<string, T> =>
      Object.fromEntries(this.basis.methods.map(({ label }, k) => [label, of(k)]));
    const totalsOf = (groups: Ledger["products"]): Record<string, string> =>
      byLabel((k) =>
        unitsAsText(
          groups.reduce((sum, { totals }) => sum + totals[k]!.units, 0n),
          this.basis.decimals,
        ),
      );
    return {
      policies: this.counts.valued + this.counts.rejected,
      ...this.counts,
      totals: totalsOf(this.products),
      byProduct: Object.fromEntries(
        this.products.flatMap((group, k) =>
          group.count > 0 ? [[contractTypes[k], { policies: group.count, totals: totalsOf([group]) }]] : [],
        ),
      ),
      fallBacks: byLabel((k) => fallBacks[k]!),
      firstRejects: this.firstRejects,
      warnings: [...earlier, ...this.warnings()],
    };
  }
}
