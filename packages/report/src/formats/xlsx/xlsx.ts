import { columnLetters, joinBytes } from "@cadangan/files/values";
import { escapedXml } from "../escape-xml";
import { CellStyles } from "./cell-styles";
import type { Cell, Sheet } from "./sheets";
import { zipWriter } from "./zip";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** Excel's limit for a cell. */
const LONGEST_TEXT = 32_767;

const PLAIN = /^[A-Za-z0-9 ./-]*$/;
/** What XML cannot hold is written _x0001_, and so text that already looks like that has its underscore written _x005F_. */
const NEEDS_CODE = /_(?=x[0-9a-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const coded = (letter: string): string => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
const xmlText = (text: string): string => (PLAIN.test(text) ? text : escapedXml(text.replace(NEEDS_CODE, coded)));

function cellXml(address: string, style: number, value: string | number, formula?: string): string {
  const start = style > 0 ? `<c r="${address}" s="${style}"` : `<c r="${address}"`;
  const source = formula ? `<f>${escapedXml(formula)}</f>` : "";
  if (typeof value === "number") return `${start}>${source}<v>${value}</v></c>`;
  const text = xmlText(value.slice(0, LONGEST_TEXT));
  if (formula) return `${start} t="str">${source}<v>${text}</v></c>`;
  return `${start} t="inlineStr"><is><t${value.trim() === value ? "" : ' xml:space="preserve"'}>${text}</t></is></c>`;
}

function sheetStart({ widths, frozen }: Omit<Sheet, "rows">): string {
  const pane =
    frozen &&
    `<pane${frozen.columns > 0 ? ` xSplit="${frozen.columns}"` : ""} ySplit="${frozen.rows}" topLeftCell="${columnLetters(frozen.columns)}${frozen.rows + 1}" activePane="${frozen.columns > 0 ? "bottomRight" : "bottomLeft"}" state="frozen"/>`;
  const columns = widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`);
  return `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane ?? ""}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>`;
}

/** The parts that tie sheets into a workbook. */
function frame(names: readonly string[], styles: CellStyles): Record<string, string> {
  const parts = [...names.map((_, k) => ["worksheet", `worksheets/sheet${k + 1}.xml`]), ["styles", "styles.xml"]];
  const relations = (targets: readonly string[][]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path], k) => `<Relationship Id="rId${k + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`).join("")}</Relationships>`;
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const sheets = names.map((name, k) => `<sheet name="${escapedXml(name)}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`);
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(parts),
    "xl/styles.xml": `<styleSheet ${MAIN}>${styles.xml()}</styleSheet>`,
  };
}

/** Writes an xlsx workbook a sheet at a time, and each sheet some rows at a time. */
export class XlsxWriter {
  private readonly zip: ReturnType<typeof zipWriter>;
  private readonly styles = new CellStyles();
  private readonly names: string[] = [];
  private part: ReturnType<XlsxWriter["zip"]["file"]> | undefined;
  private line = 0;

  constructor(write: (bytes: Uint8Array) => void | Promise<void>) {
    this.zip = zipWriter(write);
  }

  /** Begins a sheet with its first rows. */
  async addSheet(sheet: Sheet): Promise<void> {
    await this.endSheet();
    this.part = this.zip.file(`xl/worksheets/sheet${this.names.push(sheet.name)}.xml`);
    this.line = 0;
    await this.part.add(sheetStart(sheet) + sheet.rows.map((row) => this.rowXml(row)).join(""));
  }

  /** Adds rows of plain values to the sheet last begun. Each column has one number format. */
  async addValues(
    rows: readonly (readonly (string | number | undefined)[])[],
    formats: readonly string[],
  ): Promise<void> {
    const columns = formats.map((format, k) => [columnLetters(k), this.styles.indexOf(format, undefined)] as const);
    let xml = "";
    for (const row of rows) {
      const line = String(++this.line);
      xml += `<row r="${line}">`;
      for (let k = 0; k < row.length; k++)
        if (row[k] !== undefined) xml += cellXml(columns[k]![0] + line, columns[k]![1], row[k]!);
      xml += "</row>";
    }
    await this.part!.add(xml);
  }

  async close(): Promise<void> {
    await this.endSheet();
    for (const [path, xml] of Object.entries(frame(this.names, this.styles))) {
      const part = this.zip.file(path);
      await part.add(DECLARATION + xml);
      await part.end();
    }
    await this.zip.close();
  }

  private rowXml(row: readonly Cell[]): string {
    const line = ++this.line;
    let height = 0;
    const cells = Array.from(row, (given, k) => {
      if (given === undefined) return "";
      const cell = typeof given === "string" ? { value: given } : given;
      height = Math.max(height, cell.height ?? (cell.role === "title" ? 24 : 0));
      return cellXml(columnLetters(k) + line, this.styles.indexOf(cell.format, cell.role), cell.value, cell.formula);
    });
    return `<row r="${line}"${height ? ` ht="${height}" customHeight="1"` : ""}>${cells.join("")}</row>`;
  }

  private async endSheet(): Promise<void> {
    await this.part?.add("</sheetData></worksheet>");
    await this.part?.end();
  }
}

export async function toXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const writer = new XlsxWriter((bytes) => void pieces.push(bytes));
  for (const sheet of sheets) await writer.addSheet(sheet);
  await writer.close();
  return joinBytes(pieces);
}
