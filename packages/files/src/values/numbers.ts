import { tidy, type Cell } from "./words";

/** The character before the decimals. The other one then groups thousands. */
export type DecimalMark = "point" | "comma";

/** Both decimal marks. */
export const decimalMarks: readonly DecimalMark[] = ["point", "comma"];

const WHOLE = /^\d{1,15}$/;
const WRAPPED =
  /^([-+(]?) ?(rp\.?|idr|usd|eur|[$€£])? ?([-+]?)([\d.,][\d.,' ]*?)(?:[.,]-)?(?:e([-+]?\d{1,3}))? ?([%‰]?)(\)?)$/;
const digitsWith = (group: string, mark: string): RegExp =>
  new RegExp(`^(\\d*|[1-9]\\d{0,2}(?:[${group}]\\d{3})+|[1-9]\\d{0,2}(?:[ ']\\d{3})+)(?:[${mark}](\\d+(?: \\d+)*|))?$`);
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /* @__PURE__ */ digitsWith(",", "."),
  comma: /* @__PURE__ */ digitsWith(".", ","),
};

/**
 * A cell's number as exact text that `Number` and Decimal accept, or undefined if it is not a number in that style.
 * It takes thousands marks, `%`, `‰`, `Rp`, exponents and negatives in brackets.
 */
export function readDecimal(cell: Cell, mark: DecimalMark): string | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : undefined;
  if (WHOLE.test(cell)) return cell;
  if (cell.length > 100) return undefined;
  const found = WRAPPED.exec(tidy(cell).toLowerCase().replace(/[−–]/g, "-").replace(/’/g, "'"));
  if (!found) return undefined;
  const [, before = "", currency, after = "", body = "", exponent = "0", unit, closing] = found;
  if ((before === "(") !== (closing === ")") || (before && after)) return undefined;
  const [, whole, fraction = ""] = DIGITS[mark].exec(body) ?? [];
  if (whole === undefined || whole + fraction === "") return undefined;
  // Money is not written to three decimals, so Rp 100.000 is a hundred thousand.
  if (currency && fraction.length === 3) return undefined;
  const power = Number(exponent) - (unit === "%" ? 2 : unit === "‰" ? 3 : 0);
  const sign = before === "(" || before + after === "-" ? "-" : "";
  const text = `${sign}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction.replace(/ /g, "")}`}${power ? `e${power}` : ""}`;
  return Number.isFinite(Number(text)) ? text : undefined;
}

/** A cell's number, or undefined if it is not a number in that style. */
export function readNumber(cell: Cell, mark: DecimalMark): number | undefined {
  const text = readDecimal(cell, mark);
  return text === undefined ? undefined : Number(text) + 0;
}

/** An age, a term, a rate or a parameter. None of these runs to thousands, so a lone comma or point is the decimal mark. */
export function readPlainNumber(cell: Cell): number | undefined {
  return readNumber(cell, /^[^.]*,[^.]*$/.test(String(cell)) ? "comma" : "point");
}

/** Whether a cell is a number in either style. */
export function isNumber(cell: Cell | undefined): boolean {
  return cell !== undefined && (readDecimal(cell, "point") ?? readDecimal(cell, "comma")) !== undefined;
}
