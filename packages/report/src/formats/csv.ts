import { plainNumber } from "@cadangan/core";
import type { DataTable } from "../document";

const NEEDS_CARE = /^[\s=+\-@\d.]|[",;\t\r\n]/;
const FORMULA = /^\s*(?!-[\d.,]+$)[=+\-@]|^[\t\r]/;
/** Digits that a spreadsheet would change if it took them for a number. */
const FRAGILE = /^(0\d|\d{16}|[\d.]+e[-+]?\d+$)/i;

export const inertText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Text as one CSV field. What a spreadsheet would run as a formula gets an apostrophe before it. */
export function csvText(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const inert = inertText(text);
  return /[",;\t\r\n]/.test(text) || FRAGILE.test(text) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Comma-separated values with decimal points, whatever the language. */
export function toCsv({ headings, rows }: DataTable): string {
  const field = (cell: DataTable["rows"][number][number]): string =>
    cell === undefined
      ? ""
      : typeof cell === "object" && "text" in cell
        ? csvText(cell.text)
        : typeof cell === "string"
          ? cell
          : plainNumber(cell);
  return [headings.map(csvText), ...rows.map((row) => row.map(field))].map((row) => `${row.join(",")}\n`).join("");
}
