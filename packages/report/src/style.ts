import {
  decimalsFor,
  formatNumber,
  formatPercent,
  Money,
  type Amount,
  type Language,
  type Warning,
} from "@cadangan/core";
import type { Block, Document, Figure, ViewOptions } from "./document";

/** Words and numbers in the reader's language. */
export interface Style {
  readonly language: Language;
  say(en: string, id: string): string;
  money(amount: Amount): Figure;
  number(value: Amount, decimals?: number): Figure;
  /** To this many significant digits. */
  digits(value: Amount, digits: number): Figure;
  percent(fraction: number, decimals?: number): Figure;
  document(title: string, blocks: readonly (Block | false | undefined)[], warnings: readonly Warning[]): Document;
}

/** `size` is the sum insured, from which the decimals of money follow unless they are chosen. */
export function styleFor({ language = "en", decimals }: ViewOptions = {}, size: Amount = 1e6): Style {
  const moneyDecimals = decimals ?? decimalsFor(size);
  const number = (value: Amount, places?: number): Figure => ({ figure: formatNumber(value, language, places) });
  return {
    language,
    say: (en, id) => (language === "en" ? en : id),
    money: (amount) => number(amount, moneyDecimals),
    number,
    digits(value, digits) {
      const rounded = new Money(value).toSignificantDigits(digits);
      return rounded.e < -12
        ? { figure: rounded.toExponential().replace(".", language === "id" ? "," : ".") }
        : number(rounded);
    },
    percent: (fraction, places) => ({ figure: formatPercent(fraction, language, places) }),
    document: (title, blocks, warnings) => ({
      language,
      title,
      blocks: blocks.filter((block) => !!block),
      warnings: warnings.map(({ text }) => text[language]),
    }),
  };
}

export const heading = (text: string): Block => ({ kind: "heading", text });
export const subheading = (text: string): Block => ({ kind: "subheading", text });
export const paragraph = (text: string): Block => ({ kind: "paragraph", text });
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const sentence = (text: string): string => `${capitalised(text)}.`;

/** "a, b and c" */
export const listed = (items: readonly string[], { say }: Style, last = say("and", "dan")): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
