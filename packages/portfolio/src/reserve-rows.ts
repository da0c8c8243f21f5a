import { csvField, toCsv, type CsvStyle, type DataTable } from "@cadangan/report";
import { CsvWriter } from "./csv-writer";
import { unitsAsText, type MinorUnits } from "./minor-units";

export const DURATION_DECIMALS = 6;

/** Where each valued policy goes: its id, then its figures in their smallest units. */
export interface ReserveRows {
  add(id: string, figures: readonly MinorUnits[]): void;
  /** Hands on what has been added. */
  flush(): void | Promise<void>;
}

/** The output's headings, and the decimals of each column after the id. */
export interface Layout {
  readonly headings: readonly string[];
  readonly decimals: readonly number[];
}

export function csvRows(
  { headings, decimals }: Layout,
  style: CsvStyle,
  write: (bytes: Uint8Array) => void | Promise<void>,
): ReserveRows {
  const csv = new CsvWriter(style);
  csv.text(toCsv({ headings, rows: [] }, style));
  return {
    add(id, figures) {
      csv.text(csvField(id, style));
      for (let k = 0; k < figures.length; k++) csv.number(figures[k]!, decimals[k]!);
      csv.text("\n");
    },
    flush() {
      const bytes = csv.take();
      return bytes.length > 0 ? write(bytes) : undefined;
    },
  };
}

export function tableRows(
  { headings, decimals }: Layout,
  write: (table: DataTable) => void | Promise<void>,
): ReserveRows {
  const rows: DataTable["rows"][number][] = [];
  const scales = decimals.map((places) => 10 ** places);
  const amount = (units: MinorUnits, k: number): number | string =>
    typeof units === "number" ? units / scales[k]! : unitsAsText(units, decimals[k]!);
  return {
    add: (text, figures) => void rows.push([{ text }, ...figures.map(amount)]),
    flush: () => write({ headings, rows: rows.splice(0), decimals: [undefined, ...decimals] }),
  };
}
