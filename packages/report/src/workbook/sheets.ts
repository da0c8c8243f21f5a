import { columnLetters } from "@cadangan/files/values";
import writeXlsxFile, { type CellObject, type Feature } from "write-excel-file/universal";

/** A cell of a workbook. A string is always text, never a formula. */
export type Cell =
  | undefined
  | string
  | {
      /** With a formula, this is its saved result, so that a viewer that does not calculate still shows it. */
      readonly value: number | string;
      readonly formula?: string;
      readonly format?: string;
      /** Of its row, in points. */
      readonly height?: number;
      /** `input` is there to be changed; `fixed` was worked out elsewhere and does not follow the inputs. */
      readonly role?: "title" | "heading" | "input" | "fixed";
    };

export interface Sheet {
  readonly name: string;
  readonly rows: Cell[][];
  readonly widths: readonly number[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
}

const LOOKS: Readonly<Record<string, CellObject>> = {
  title: { fontWeight: "bold", fontSize: 14, height: 24 },
  heading: { fontWeight: "bold", backgroundColor: "#E8ECF0", wrap: true, alignVertical: "center", align: "center" },
  input: { textColor: "#0000C0", backgroundColor: "#FFF9DB" },
  fixed: { fontStyle: "italic", backgroundColor: "#FBE0D0" },
};

export const moneyFormat = (decimals: number): string => `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
export const headingCell = (value: string): Cell => ({ value, role: "heading" });

function written(cell: Cell): CellObject | null {
  if (cell === undefined) return null;
  if (typeof cell === "string") return { value: cell, type: String };
  const { value, formula, format, height, role } = cell;
  const content = formula
    ? { type: "Formula" as const, value: formula }
    : { type: typeof value === "string" ? String : Number, value };
  return { ...content, ...(format && { format }), ...(height && { height }), ...(role && LOOKS[role]) };
}

/** The library writes a formula without its result, so the results are put in afterwards. */
function savedResults(sheets: readonly Sheet[]): Feature<Blob> {
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const results = new Map<string, number | string>();
    sheets[sheetIndex]!.rows.forEach((row, r) =>
      row.forEach(
        (cell, c) => typeof cell === "object" && cell.formula && results.set(`${columnLetters(c)}${r + 1}`, cell.value),
      ),
    );
    if (results.size === 0) return xml;
    return xml.replace(
      /<c r="(\w+)"([^>]*)>(<f>[^<]*<\/f>)/g,
      (_whole, address: string, rest: string, formula: string) => {
        const result = results.get(address)!;
        return `<c r="${address}"${rest}${typeof result === "string" ? ' t="str"' : ""}>${formula}<v>${result}</v>`;
      },
    );
  };
  return { files: { transform: { "xl/worksheets/sheet{id}.xml": { transform } } } };
}

export async function toXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const contents = sheets.map(({ name, rows, widths, frozen }) => ({
    sheet: name,
    data: rows.map((row) => Array.from(row, written)),
    columns: widths.map((width) => ({ width })),
    ...(frozen && { stickyRowsCount: frozen.rows, stickyColumnsCount: frozen.columns }),
  }));
  const blob = await writeXlsxFile(contents, {
    features: [savedResults(sheets)],
    fontFamily: "Calibri",
    fontSize: 11,
  }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
