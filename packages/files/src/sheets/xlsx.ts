import { damagedWorkbook, type Archive } from "./archive";
import { numberFormat, type NumberFormat } from "./number-formats";
import type { Sheet } from "./sheet";
import { mergesOf, sheetBatches, textGatherer, unescaped } from "./xlsx-sheet";

const isTrue = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** ECMA-376 fixes the meaning of these format ids. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58)
    ? "yyyy"
    : "";
}

/** A target is a URL relative to the part that names it. Some writers escape it in the zip's own names too. */
function resolved(archive: Archive, part: string, target: string): string {
  try {
    const path = new URL(target.replaceAll("\\", "/"), `part:/${part}`).pathname.slice(1);
    return archive.has(path) ? path : decodeURIComponent(path);
  } catch {
    return target;
  }
}

/** The parts that a part points to, by the id of the relationship. */
function relations(archive: Archive, part: string): Map<string, { type: string; path: string }> {
  const found: ReturnType<typeof relations> = new Map();
  archive.read(part.replace(/[^/]*$/, "_rels/$&.rels"), {
    open(_, { Id: id, Type: type, Target: target }) {
      if (id && type && target)
        found.set(id, { type: type.replace(/.*\//, ""), path: resolved(archive, part, target) });
    },
  });
  return found;
}

const pathOf = (parts: ReturnType<typeof relations>, wanted: string): string | undefined =>
  [...parts.values()].find(({ type }) => type === wanted)?.path;

/** Strings are read only as far as they are asked for, so that a look at a sheet's first rows is quick. */
function sharedStrings(archive: Archive, path: string | undefined): (index: number) => string | undefined {
  const strings: string[] = [];
  const gatherer = textGatherer();
  const pieces =
    path &&
    archive.has(path) &&
    archive.stream(path, {
      open: gatherer.open,
      close: (name, text) => (name === "si" ? strings.push(unescaped(gatherer.take())) : gatherer.close(name, text)),
    });
  return (index) => {
    // A little further, so that the end of the part, and with it its checksum, is reached.
    while (pieces && strings.length <= index + 1000 && !pieces.next().done);
    return strings[index];
  };
}

function cellFormats(archive: Archive, path: string | undefined, date1904: boolean): NumberFormat[] {
  const own = new Map<string | undefined, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  archive.read(path, {
    open(name, { numFmtId: id, formatCode = "" }) {
      if (name === "numFmt" && !own.has(id)) own.set(id, numberFormat(formatCode, date1904));
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles)
        formats.push(own.get(id) ?? numberFormat(builtInFormat(Number(id)), date1904));
    },
    close: (name) => void (inCellStyles &&= name !== "cellXfs"),
  });
  return formats;
}

/** The worksheets of an xlsx file. A formula gives its saved result, and an error cell its text, such as #DIV/0!. */
export function xlsxSheets(archive: Archive): Sheet[] {
  const workbook = pathOf(relations(archive, ""), "officeDocument") ?? "xl/workbook.xml";
  if (workbook.endsWith(".bin")) throw damagedWorkbook();
  const parts = relations(archive, workbook);
  const listed: { name: string; hidden: boolean; path: string }[] = [];
  let [date1904, uncalculated] = [false, false];
  archive.read(workbook, {
    open(name, attributes) {
      if (name === "workbookPr") date1904 ||= isTrue(attributes.date1904);
      if (name === "calcPr")
        uncalculated = isTrue(attributes.fullCalcOnLoad) || !isTrue(attributes.calcCompleted ?? "1");
      const id = name === "sheet" && Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = id ? parts.get(id) : undefined;
      const hidden = /hidden/i.test(attributes.state ?? "");
      if (part?.type === "worksheet") listed.push({ name: unescaped(attributes.name ?? ""), hidden, path: part.path });
    },
  });
  if (listed.length === 0) throw damagedWorkbook();
  const book = {
    uncalculated,
    stringAt: sharedStrings(archive, pathOf(parts, "sharedStrings")),
    formats: cellFormats(archive, pathOf(parts, "styles"), date1904),
  };
  return listed.map(({ name, hidden, path }) => ({
    name,
    hidden,
    date1904,
    batches: () => sheetBatches(archive, path, book),
    merges: () => mergesOf(archive, path),
  }));
}
