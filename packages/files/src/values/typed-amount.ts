import { readDecimal, type DecimalMark } from "./numbers";

/** A lone m is left out: it means million in English, and miliar in Indonesian. */
const SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(ribu|rb|k|thousand)$/, 3],
  [/^(juta|jt|million|mn)$/, 6],
  [/^(miliar|milyar|miliard|billion|bn)$/, 9],
  [/^(triliun|trilyun|trillion)$/, 12],
];

/**
 * An amount as a person types it, such as `Rp 100.000` or `1,5 juta`, as exact text. `usual` is their decimal mark.
 * Money is not written to three decimals, so with no word after it, `100.000` and `100,000` are both a hundred thousand.
 */
export function readTypedAmount(text: string, usual: DecimalMark): string | undefined {
  const [, digits = "", word] = /^(.*?)(?:(?<=[\d\s])([a-z]+)\.?)?$/s.exec(
    text
      .trim()
      .toLowerCase()
      .slice(0, 101)
      .replace(/\s*rupiah$/, ""),
  )!;
  const other = usual === "point" ? "comma" : "point";
  if (/[%‰]/.test(digits)) return undefined;
  if (!word) {
    const [, sign, whole, rest] = /^(-?)(?:rp\.? ?)?([1-9]\d{0,2})[.,](\d{3})$/.exec(digits) ?? [];
    return rest ? `${sign}${whole}${rest}` : (readDecimal(digits, usual) ?? readDecimal(digits, other));
  }
  const power = SCALES.find(([pattern]) => pattern.test(word))?.[1];
  const plain = digits.replace(/rp\.? ?/, "").trim();
  const amount = readDecimal(plain, usual) ?? readDecimal(plain, other);
  return power && amount && !amount.includes("e") ? `${amount}e${power}` : undefined;
}
