// A figure travels through a step's TeX with all its digits. It is rounded last, once it is known how many the step needs.
import { formatNumber, Money, type Amount, type Language } from "@cadangan/core";

const HELD = /\\text\{@([^@]+)@(\d+)(m?)\}/g;
const MOST_DIGITS = 16;

export interface Held {
  readonly value: Money;
  /** The fewest to show. */
  readonly decimals: number;
  /** Money keeps its trailing zeros. */
  readonly isMoney: boolean;
}

export const held = (value: Amount, decimals: number, isMoney = false): string =>
  `\\text{@${new Money(value).toSignificantDigits(MOST_DIGITS).toFixed()}@${decimals}${isMoney ? "m" : ""}}`;

export const eachHeld = (tex: string, write: (figure: Held) => string): string =>
  tex.replace(HELD, (_, value: string, decimals: string, money: string) =>
    write({ value: new Money(value), decimals: Number(decimals), isMoney: money !== "" }),
  );

export function heldIn(tex: string): Held[] {
  const all: Held[] = [];
  eachHeld(tex, (figure) => String(all.push(figure)));
  return all;
}

export const rounded = ({ value, decimals }: Held, extra = 0): Money => value.toDecimalPlaces(decimals + extra);

/** A figure in TeX. As text, its commas and points get no extra space. `alone` spares a negative one its brackets. */
export function written(figure: Held, language: Language, extra = 0, alone = false): string {
  const value = rounded(figure, extra);
  const power = !figure.isMoney && !value.isZero() && value.e < -10 ? value.e : 0;
  const digits = value.abs().times(new Money(10).pow(-power));
  const text = formatNumber(digits, language, Math.max(figure.isMoney ? figure.decimals : 0, digits.decimalPlaces()));
  const tex = `${value.lt(0) ? "-" : ""}\\text{${text}}${power ? ` \\times 10^{${power}}` : ""}`;
  return !alone && (value.lt(0) || power) ? `\\left(${tex}\\right)` : tex;
}
