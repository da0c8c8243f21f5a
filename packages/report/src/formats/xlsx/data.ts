import { joinBytes } from "@cadangan/files/values";
import { textOf, withWarnings, type DataTable, type Document } from "../../document/index";
import { headingCell, moneyFormat, type Cell, type Sheet } from "./sheets";
import type { XlsxWriter } from "./xlsx";

/** A workbook of values that is written as its rows arrive. */
export interface WorkbookStream {
  /** Adds some rows. The first call also gives the headings and each column's number format. */
  add(table: DataTable): Promise<void>;
  /** Ends the workbook, with the words of `about` on a second sheet. */
  close(about: Document): Promise<void>;
}

type DataCell = DataTable["rows"][number][number];
const ROWS_AT_ONCE = 2000;

const plain = (cell: DataCell): string | number | undefined =>
  typeof cell === "object" && "text" in cell ? cell.text : cell === undefined ? cell : Number(cell);

function formatsOf({ headings, rows, decimals }: DataTable): string[] {
  return headings.map((_, k) => {
    const sample = rows.slice(0, 200).map((row) => plain(row[k]) ?? 0);
    const numbers = sample.filter((value) => typeof value === "number");
    if (numbers.length < sample.length) return "@";
    if (decimals?.[k] !== undefined) return moneyFormat(decimals[k]);
    if (numbers.every((value) => Number.isInteger(value) && Math.abs(value) < 1000)) return "0";
    return numbers.every((value) => Math.abs(value) <= 1)
      ? "0.00000000"
      : moneyFormat(numbers.every((value) => value < 200) ? 4 : 2);
  });
}

/** Longer tables than `mostRows` are left out. */
function notesOf(about: Document, mostRows: number): Cell[][] {
  return withWarnings(about).flatMap((block): Cell[][] => {
    if (block.kind === "facts") return block.rows.map(([label, value]) => [label, textOf(value)]);
    if (block.kind === "table" && block.rows.length <= mostRows)
      return [[], block.headings.map(headingCell), ...block.rows.map((row) => row.map(textOf))];
    return "text" in block ? [[block.text]] : [];
  });
}

export const notesSheet = (about: Document, mostRows: number): Sheet => ({
  name: about.language === "id" ? "Keterangan" : "Notes",
  rows: [[{ value: about.title, role: "title" }], ...notesOf(about, mostRows)],
  widths: [38, 26, 26, 26, 26, 26],
});

/** Writes a table of any length as xlsx, piece by piece, in steady memory. */
export const workbookStream = (write: (bytes: Uint8Array) => void | Promise<void>): WorkbookStream =>
  streamOf(write, Infinity);

function streamOf(write: (bytes: Uint8Array) => void | Promise<void>, mostRows: number): WorkbookStream {
  let writer: XlsxWriter | undefined;
  let formats: string[] = [];
  const add = async (table: DataTable): Promise<void> => {
    const { headings, rows } = table;
    if (!writer) {
      writer = new (await import("./xlsx")).XlsxWriter(write);
      const widths = headings.map(() => 20);
      await writer.addSheet({
        name: "Data",
        rows: [headings.map(headingCell)],
        widths,
        frozen: { rows: 1, columns: 1 },
      });
    }
    if (formats.length === 0 && rows.length > 0) formats = formatsOf(table);
    for (let from = 0; from < rows.length; from += ROWS_AT_ONCE) {
      await writer.addValues(
        rows.slice(from, from + ROWS_AT_ONCE).map((row) => row.map(plain)),
        formats,
      );
    }
  };
  return {
    add,
    async close(about) {
      await add({ headings: [""], rows: [] });
      await writer!.addSheet(notesSheet(about, mostRows));
      await writer!.close();
    },
  };
}

/** A table of values as an xlsx workbook, with the words of `about` on a second sheet. */
export async function dataWorkbook(table: DataTable, about: Document): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  // A long table among the words is the data again.
  const workbook = streamOf((bytes) => void pieces.push(bytes), 11);
  await workbook.add(table);
  await workbook.close(about);
  return joinBytes(pieces);
}
