import { quote, type Text } from "@cadangan/core";
import type { Cell } from "./words";

/** Stands for a formula that was saved without its result, so that it is refused and not taken for 0 or an empty cell. */
export const NOT_CALCULATED = "#NOT-CALCULATED";

const ERROR = /^\s*(#(NOT-CALCULATED|N\/A|NV|DIV\/0!|NAME\?|GETTING_DATA|[A-Z]{3,8}!|#{2,})|Err:\d{3})\s*$/;

/** Whether a cell holds a spreadsheet's error, such as #REF!, in place of a value. */
export const isErrorCell = (cell: Cell | undefined): boolean => typeof cell === "string" && ERROR.test(cell);

/** What to say of an error cell, or undefined for any other cell. */
export function cellError(cell: Cell | undefined): { readonly problem: Text; readonly cure: Text } | undefined {
  if (!isErrorCell(cell)) return undefined;
  return cell === NOT_CALCULATED
    ? {
        problem: {
          en: "The cell holds a formula that was never calculated.",
          id: "Sel ini berisi rumus yang belum pernah dihitung.",
        },
        cure: {
          en: "Open the workbook in a spreadsheet, recalculate it and save it.",
          id: "Buka buku kerjanya di aplikasi lembar kerja, hitung ulang, lalu simpan.",
        },
      }
    : {
        problem: {
          en: `The cell holds the error ${quote(cell)}, so its value could not be calculated.`,
          id: `Sel ini berisi galat ${quote(cell)}, sehingga nilainya tidak terhitung.`,
        },
        cure: { en: "Mend its formula, or type the value.", id: "Perbaiki rumusnya, atau ketik nilainya." },
      };
}
