import { NOT_CALCULATED } from "../values/error-cells";
import type { Cell } from "../values/words";
import { damagedWorkbook, type Archive } from "./archive";
import { MOST_CELLS, MOST_ROWS, tooMany } from "./size";

/** What SheetJS does not tell of a sheet in an ods file. */
export interface Survey {
  readonly hidden: boolean;
  /** Cells that the library would lose or misread, by row and column from 0. */
  readonly corrections: { readonly row: number; readonly column: number; readonly value: Cell }[];
}

type Attributes = Readonly<Record<string, string>>;

/** A count that is not plain digits would be read in two ways here and in the library. */
function repeats(count = "1"): number {
  if (/^[1-9]\d*$/.test(count)) return Number(count);
  throw damagedWorkbook();
}

/** The library sees a value only in a cell that has some text as well. */
function bareValue(cell: Attributes): Cell | undefined {
  const type = cell["office:value-type"];
  if (type === "string") return cell["office:string-value"];
  const number = Number(cell["office:value"]);
  if (type && Number.isFinite(number)) return type === "percentage" ? `${(100 * number).toPrecision(15)}%` : number;
  return cell["office:date-value"] ?? cell["office:boolean-value"] ?? NOT_CALCULATED;
}

/**
 * Looks through an ods file before SheetJS does. One repeated cell can stand for billions, which the library would make;
 * it also drops a formula that has no result, and does not say which sheets are hidden.
 */
export function surveyOds(archive: Archive): Survey[] {
  const sheets: Survey[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let cell: Attributes = {};
  let [row, rows, column, cells, hasChild] = [0, 1, 0, 0, false];
  archive.read("content.xml", {
    open(name, attributes) {
      hasChild = !name.endsWith("table-cell");
      if (!hasChild) cell = attributes;
      else if (name === "table-row") [rows, column] = [repeats(attributes["table:number-rows-repeated"]), 0];
      else if (name === "style") style = attributes["style:name"];
      else if (name === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      else if (name === "table") {
        sheets.push({ hidden: hiddenStyles.has(attributes["table:style-name"]), corrections: [] });
        row = 0;
      }
    },
    close(name) {
      if (name === "table-row") row += rows;
      if (!name.endsWith("table-cell")) return;
      const columns = repeats(cell["table:number-columns-repeated"]);
      const [formula, type] = [cell["table:formula"], cell["office:value-type"]];
      column += columns;
      if (!hasChild && !formula && !type) return;
      if ((cells += rows * columns) > MOST_CELLS || row + rows > MOST_ROWS || column > 16_384) throw tooMany();
      const unread = hasChild ? (formula && !type ? NOT_CALCULATED : undefined) : bareValue(cell);
      const value = cell["calcext:value-type"] === "error" ? "#VALUE!" : unread;
      for (let k = 0; value !== undefined && k < rows * columns; k++)
        sheets
          .at(-1)
          ?.corrections.push({ row: row + Math.floor(k / columns), column: column - 1 - (k % columns), value });
    },
  });
  return sheets;
}
