import { Decimal } from "decimal.js";
import { checkNumber } from "./checks";
import { CadanganError, quote } from "./errors";
import { limits } from "./limits";

/** An exact decimal amount. */
export type Money = Decimal;

/** An amount as a caller gives it: a number, a decimal string such as `"1130000000.50"`, or a Decimal. */
export type Amount = number | string | Decimal;

/** Cadangan's own decimal.js clone: 40 digits, halves away from zero, never an exponent. */
export const Money: Decimal.Constructor = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 40,
  rounding: 4,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;
const ANY_AMOUNT = { min: 0, max: limits.amount };

/** Checks that an amount lies between 0 and the limit, and returns it as a double for the engine. */
export function checkAmount(field: string, amount: Amount): number {
  if (typeof amount === "number" || amount === undefined) return checkNumber(field, amount, ANY_AMOUNT);
  if (typeof amount === "string" ? DECIMAL.test(amount) : Decimal.isDecimal(amount)) {
    const value = checkNumber(field, Number(amount), ANY_AMOUNT);
    // Just past the limit, a double rounds back onto it.
    if (value < limits.amount || new Money(amount).lte(limits.amount)) return value;
  }
  throw new CadanganError({
    code: "bad-amount",
    field,
    value: amount,
    problem: {
      en: `${quote(amount)} is not an amount from 0 to 1e15.`,
      id: `${quote(amount)} bukan jumlah uang antara 0 dan 1e15.`,
    },
    cure: {
      en: "Write plain digits, such as 100000000 or 2500.50.",
      id: "Tulis angkanya saja, misalnya 100000000 atau 2500.50.",
    },
  });
}

/** `amount` × `factor`, to the 15 digits that a double can vouch for, or to the amount's own digits if it has more. */
export function scaleMoney(amount: Money, factor: number): Money {
  if (!Number.isFinite(factor)) throw new RangeError(`A value per unit came out as ${factor}.`);
  return factor === 0 ? new Money(0) : amount.times(factor).toSignificantDigits(Math.max(15, amount.precision()));
}
