import { Money } from "@cadangan/core";
import { isoDate, serialDate } from "../values/dates";
import type { Cell } from "../values/words";
import { damagedWorkbook, openArchive, type Archive } from "./archive";
import type { Row, Sheet } from "./sheet";
import type { XmlHandlers } from "./xml";

/** Stands for a formula that was saved without its result, so that it is refused and not taken for an empty cell. */
const NOT_CALCULATED = "#NOT-CALCULATED";
const MOST_COLUMNS = 16_384;

type Format = (value: number) => Cell;

/** ECMA-376 fixes the meaning of these format ids. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58)
    ? "yyyy"
    : "";
}

/** A number format matters only where it changes the meaning: dates, percentages and leading zeros. */
function formatOf(code: string, date1904: boolean): Format | undefined {
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  if (/[dy]|mmm/i.test(symbols) && !/general|standard/i.test(symbols)) {
    return (value) => {
      const date = serialDate(value, date1904);
      return date === undefined ? value : isoDate(date);
    };
  }
  // A fourth decimal keeps 5.125% from looking like thousands.
  if (symbols.includes("%"))
    return (value) =>
      `${new Money(value.toPrecision(15))
        .times(100)
        .toFixed()
        .replace(/\.\d{3}$/, "$&0")}%`;
  return /^00+$/.test(symbols)
    ? (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(symbols.length, "0") : value)
    : undefined;
}

/** Control characters are stored as _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function readPart(archive: Archive, path: string | undefined, handlers: XmlHandlers): void {
  if (path && archive.has(path)) Array.from(archive.stream(path, handlers));
}

/** The parts that a part points to. Targets are relative to its folder unless they start with a slash. */
function relations(archive: Archive, part: string): { id: string; type: string; path: string }[] {
  const folder = part.replace(/[^/]*$/, "");
  const found: ReturnType<typeof relations> = [];
  readPart(archive, `${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (id && type && target)
        found.push({
          id,
          type: type.replace(/.*\//, ""),
          path: target.startsWith("/") ? target.slice(1) : folder + target,
        });
    },
  });
  return found;
}

function sharedStrings(archive: Archive, path: string | undefined): string[] {
  const strings: string[] = [];
  let [current, phonetic] = ["", false];
  readPart(archive, path, {
    open: (name) => void (phonetic ||= name === "rPh"),
    close(name, text) {
      if (name === "rPh") phonetic = false;
      else if (name === "t" && !phonetic) current += text;
      else if (name === "si") {
        strings.push(unescaped(current));
        current = "";
      }
    },
  });
  return strings;
}

function cellFormats(archive: Archive, path: string | undefined, date1904: boolean): (Format | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: (Format | undefined)[] = [];
  let inCellStyles = false;
  readPart(archive, path, {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmt" && !codes.has(numFmtId)) codes.set(numFmtId, formatCode);
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles)
        formats.push(formatOf(codes.get(numFmtId) ?? builtInFormat(Number(numFmtId)), date1904));
    },
    close: (name) => void (inCellStyles &&= name !== "cellXfs"),
  });
  return formats;
}

function columnIndex(reference: string): number {
  let index = 0;
  for (let k = 0; reference.charCodeAt(k) >= 65; k++) index = index * 26 + reference.charCodeAt(k) - 64;
  return index - 1;
}

function* sheetBatches(
  archive: Archive,
  path: string,
  strings: readonly string[],
  formats: readonly (Format | undefined)[],
): Generator<Row[]> {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell: Readonly<Record<string, string>> = {};
  let [column, value, hasFormula] = [-1, "", false];
  const contents = (): Cell => {
    if (value === "") return hasFormula && cell.t !== "str" ? NOT_CALCULATED : "";
    if (cell.t === "s") return strings[Number(value)] ?? "#REF!";
    if (cell.t === "b") return value === "1" ? "TRUE" : "FALSE";
    if ((cell.t ?? "n") !== "n" || !Number.isFinite(Number(value))) return unescaped(value);
    return formats[Number(cell.s ?? 0)]?.(Number(value)) ?? Number(value);
  };
  const pieces = archive.stream(path, {
    open(name, attributes) {
      // Rows and cells may leave out their addresses, and then follow the one before.
      if (name === "row") [row, column] = [{ line: Number(attributes.r) || row.line + 1, cells: [] }, -1];
      else if (name === "c")
        [cell, column, value, hasFormula] = [
          attributes,
          attributes.r ? columnIndex(attributes.r) : column + 1,
          "",
          false,
        ];
    },
    close(name, text) {
      if (name === "v" || name === "t") value += text;
      else if (name === "f") hasFormula = true;
      else if (name === "row" && row.cells.length > 0) rows.push(row);
      else if (name === "c" && (value !== "" || hasFormula)) {
        if (column < 0 || column >= MOST_COLUMNS) throw damagedWorkbook();
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = contents();
      }
    },
  });
  while (!pieces.next().done) if (rows.length > 0) yield rows.splice(0);
  if (rows.length > 0) yield rows;
}

/** The worksheets of an xlsx file. A formula gives its saved result, and an error cell its text, such as #DIV/0!. */
export function workbookSheets(bytes: Uint8Array): Sheet[] {
  const archive = openArchive(bytes);
  const workbook = relations(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const parts = relations(archive, workbook);
  const listed: { name: string; path: string }[] = [];
  let date1904 = false;
  readPart(archive, workbook, {
    open(name, attributes) {
      if (name === "workbookPr") date1904 ||= attributes.date1904 === "1" || attributes.date1904 === "true";
      const id = name === "sheet" && Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = parts.find((one) => one.id === id && one.type === "worksheet");
      if (part) listed.push({ name: unescaped(attributes.name ?? ""), path: part.path });
    },
  });
  if (listed.length === 0) throw damagedWorkbook();
  const pathOf = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.path;
  const strings = sharedStrings(archive, pathOf("sharedStrings"));
  const formats = cellFormats(archive, pathOf("styles"), date1904);
  return listed.map(({ name, path }) => ({
    name,
    date1904,
    batches: () => sheetBatches(archive, path, strings, formats),
  }));
}
