import { limits } from "@cadangan/core";
import { read, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { isZip, joinBytes, tooLarge } from "../values/decode";
import { NOT_CALCULATED } from "../values/error-cells";
import type { Cell } from "../values/words";
import { damagedWorkbook, openArchive, unlessDamaged } from "./archive";
import { workbookRecords } from "./compound";
import { numberFormat, type NumberFormat } from "./number-formats";
import { surveyOds, type Survey } from "./ods-survey";
import type { Row, Sheet } from "./sheet";
import { withOnlyValues } from "./xls-records";

const ERRORS: Readonly<Record<number, string>> = { 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A" };
const BATCH_ROWS = 500;

function parsed(bytes: Uint8Array): WorkBook {
  // The library logs each number format that it cannot fully follow. Nothing else runs until it returns.
  const { error: log } = console;
  console.error = () => undefined;
  try {
    // Without WTF, an xls sheet that cannot be read comes back empty or cut short. With it, any unknown ods element is fatal.
    const strict = !isZip(bytes);
    return read(bytes, { type: "buffer", dense: true, cellNF: true, cellText: false, cellHTML: false, WTF: strict });
  } catch {
    throw damagedWorkbook();
  } finally {
    console.error = log;
  }
}

function* batchesOf(sheet: WorkSheet, corrections: Survey["corrections"], date1904: boolean): Generator<Row[]> {
  const grid = (sheet["!data"] ?? []) as (CellObject | undefined)[][];
  for (const { row, column, value } of corrections)
    if ((grid[row] ??= [])[column]?.t !== "e") grid[row]![column] = { t: "s", v: value };
  // A program that cannot calculate saves 0 or nothing for every formula, and these formats do not record that it did.
  const calculated = grid.some((cells) => cells?.some((cell) => cell?.f !== undefined && cell.t !== "e" && cell.v));
  const formats = new Map<unknown, NumberFormat>();
  const rows: Row[] = [];
  for (const [k, cells] of grid.entries()) {
    const shown: Record<number, string> = {};
    const valueOf = (cell: CellObject | undefined, column: number): Cell => {
      const { t: type, v: value = "", f: formula, z: code = "" } = cell ?? {};
      if (type === "e") return ERRORS[value as number] ?? "#VALUE!";
      if (formula !== undefined && !value && !calculated) return NOT_CALCULATED;
      if (type === "b") return value ? "TRUE" : "FALSE";
      if (typeof value !== "number") return String(value ?? "");
      if (!Number.isFinite(value)) return "#NUM!";
      if (!formats.has(code)) formats.set(code, numberFormat(String(code), date1904));
      const format = formats.get(code)!;
      const text = format.shown?.(value);
      if (text !== undefined) shown[column] = text;
      return format.cell?.(value) ?? value;
    };
    const values = Array.from(cells ?? [], valueOf);
    values.length = values.findLastIndex((value) => value !== "") + 1;
    if (values.length > 0 && rows.push({ line: k + 1, cells: values, shown }) === BATCH_ROWS) yield rows.splice(0);
  }
  yield rows;
}

/** The sheets of an xls or ods file, by way of SheetJS, which holds a whole workbook in memory. */
export function otherSheets(bytes: Uint8Array): Sheet[] {
  if (bytes.length > limits.dataFileBytes) throw tooLarge({ en: "The file", id: "Berkas ini" }, limits.dataFileBytes);
  const archive = isZip(bytes) ? openArchive(bytes) : undefined;
  const surveys = archive ? surveyOds(archive) : [];
  // The library gets only parts whose sizes and sums have been checked.
  const parts = ["content.xml", "styles.xml", "META-INF/manifest.xml"]
    .filter((path) => archive?.has(path))
    .map((path) => [path, joinBytes([...archive!.bytes(path)])]);
  const { SheetNames, Sheets, Workbook } = parsed(
    archive ? zipSync(Object.fromEntries(parts), { level: 0 }) : withOnlyValues(workbookRecords(bytes)),
  );
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  const sheets = unlessDamaged(() =>
    SheetNames.map((name, k): Sheet => {
      const merges = (Sheets[name]!["!merges"] ?? []).map(({ s, e }) => ({
        top: s.r + 1,
        bottom: e.r + 1,
        left: s.c,
        right: e.c,
      }));
      return {
        name,
        date1904,
        hidden: surveys[k]?.hidden ?? Boolean(Workbook?.Sheets?.[k]?.Hidden),
        batches: () => batchesOf(Sheets[name]!, surveys[k]?.corrections ?? [], date1904),
        merges: () => merges,
      };
    }),
  );
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}
