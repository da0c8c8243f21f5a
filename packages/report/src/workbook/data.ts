import { textOf, withWarnings, type DataTable, type Document } from "../document";
import { headingCell, moneyFormat, toXlsx, type Cell } from "./sheets";

/** A table of values as an xlsx workbook, with the words of `about` on a second sheet. */
export function dataWorkbook({ headings, rows }: DataTable, about: Document): Promise<Uint8Array> {
  const sample = rows.slice(0, 200);
  const formats = headings.map((_, k) => {
    const numbers = sample.map((row) => Number(row[k] ?? 0)).filter(Number.isFinite);
    return numbers.every(Number.isInteger) && numbers.every((value) => Math.abs(value) < 1000)
      ? "0"
      : numbers.every((value) => Math.abs(value) <= 1)
        ? "0.00000000"
        : moneyFormat(numbers.every((value) => value < 200) ? 4 : 2);
  });
  const cells = rows.map((row) =>
    row.map((cell, k): Cell =>
      typeof cell === "object" && "text" in cell
        ? { value: cell.text, format: "@" }
        : cell === undefined
          ? cell
          : { value: Number(cell), format: formats[k] },
    ),
  );
  const notes = withWarnings(about).flatMap((block): Cell[][] => {
    if (block.kind === "facts") return block.rows.map(([label, value]) => [label, textOf(value)]);
    if (block.kind === "table" && block.rows.length < 12)
      return [[], block.headings.map(headingCell), ...block.rows.map((row) => row.map(textOf))];
    return "text" in block ? [[block.text]] : [];
  });
  return toXlsx([
    {
      name: "Data",
      rows: [headings.map(headingCell), ...cells],
      widths: headings.map(() => 20),
      frozen: { rows: 1, columns: 1 },
    },
    {
      name: about.language === "id" ? "Keterangan" : "Notes",
      rows: [[{ value: about.title, role: "title" }], ...notes],
      widths: [38, 26, 26, 26, 26, 26],
    },
  ]);
}
