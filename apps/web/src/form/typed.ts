import { formatNumber, Money, type Language } from "@cadangan/core";
import { readDecimal, readPlainNumber, type DecimalMark } from "@cadangan/files/values";
import type { Numeric } from "@cadangan/scenario";

/** A rate is typed and shown in percent. */
export type NumberKind = "number" | "rate" | "money";

export const markOf = (language: Language): DecimalMark => (language === "id" ? "comma" : "point");

/** What was typed, as a scenario holds it. Text that is no number is kept, so that the valuation can say what is wrong with it. */
export function fromTyped(text: string, kind: NumberKind, language: Language): Numeric {
  if (kind !== "money") return readPlainNumber(kind === "rate" && !text.includes("%") ? `${text}%` : text) ?? text;
  const amount = readDecimal(text, markOf(language)) ?? readDecimal(text, markOf(language === "id" ? "en" : "id"));
  return amount === undefined ? text : new Money(amount).precision() > 15 ? amount : Number(amount);
}

/** A scenario's value in the reader's style. */
export function toTyped(value: Numeric | undefined, kind: NumberKind, language: Language): string {
  if (value === undefined) return "";
  const number =
    kind === "money" ? (readDecimal(value, "point") ?? readDecimal(value, "comma")) : readPlainNumber(value);
  if (number === undefined) return String(value);
  const shown = formatNumber(new Money(number).times(kind === "rate" ? 100 : 1), language);
  return kind === "money" ? shown : shown.replaceAll(language === "id" ? "." : ",", "");
}
