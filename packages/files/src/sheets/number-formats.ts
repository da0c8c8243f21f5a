import { Money } from "@cadangan/core";
import { isoDate, serialDate } from "../values/dates";
import type { Cell } from "../values/words";

/** A number format, where it changes what a cell means or how an id reads. */
export interface NumberFormat {
  /** For dates, percentages and leading zeros. */
  readonly cell?: (value: number) => Cell;
  /** For digits set among text. The cell stays a number, since the text may be only a unit. */
  readonly shown?: (value: number) => string | undefined;
}

const LITERAL = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;
const isWhole = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

/** Digits fill the places from the right, and the first place takes any that are left over. */
function inPattern(tokens: readonly string[], value: number): string {
  const digits = [...String(value)];
  const first = tokens.findIndex((token) => /^[0#]$/.test(token));
  return tokens.reduceRight((text, token, k) => {
    if (!/^[0#]$/.test(token)) return token.replace(/^"(.*)"$|^\\(.)$|^[[_*].+$/s, "$1$2") + text;
    return ((k === first ? digits.join("") : digits.pop()) || (token === "0" ? "0" : "")) + text;
  }, "");
}

export function numberFormat(code: string, date1904: boolean): NumberFormat {
  const symbols = code.replace(LITERAL, "");
  if (/[dy]|mmm/i.test(symbols) && !/general|standard/i.test(symbols)) {
    return {
      cell(value) {
        const date = serialDate(value, date1904);
        return date === undefined ? value : isoDate(date);
      },
    };
  }
  // A fourth decimal keeps 5.125% from looking like thousands.
  if (symbols.includes("%")) {
    return {
      cell: (value) =>
        `${new Money(value.toPrecision(15))
          .times(100)
          .toFixed()
          .replace(/\.\d{3}$/, "$&0")}%`,
    };
  }
  const all: string[] = code.slice(0, 255).match(new RegExp(`${LITERAL.source}|general|.`, "gi")) ?? [];
  const tokens = all
    .slice(0, all.includes(";") ? all.indexOf(";") : undefined)
    .map((token) => (/^general$/i.test(token) ? "0" : token));
  if (!tokens.some((token) => /^[0#]$/.test(token)) || tokens.some((token) => /^[.,?e@]$/i.test(token))) return {};
  const sample = inPattern(tokens, 1).trim();
  if (sample === "1") return {};
  return /^\d+$/.test(sample) && Number(sample) === 1
    ? { cell: (value) => (isWhole(value) ? inPattern(tokens, value).trim() : value) }
    : { shown: (value) => (isWhole(value) ? inPattern(tokens, value).trim() : undefined) };
}
