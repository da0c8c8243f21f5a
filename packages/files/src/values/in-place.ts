// The commonest dates and amounts, read where they lie in a text. Anything else is left to the full readers, which agree with these.
import { calendarDate, type CalendarDate, type DateOrder } from "./dates";
import type { DecimalMark } from "./numbers";

const digitAt = (text: string, at: number): number => {
  const digit = text.charCodeAt(at) - 48;
  return digit >= 0 && digit <= 9 ? digit : NaN;
};

/** 31/12/2020, or the same with dashes or points. */
export function shortDate(text: string, from: number, to: number, order: DateOrder): CalendarDate | undefined {
  const mark = text.charCodeAt(from + 2);
  if (to - from !== 10 || mark < 45 || mark > 47 || text.charCodeAt(from + 5) !== mark) return undefined;
  const first = 10 * digitAt(text, from) + digitAt(text, from + 1);
  const second = 10 * digitAt(text, from + 3) + digitAt(text, from + 4);
  const year =
    1000 * digitAt(text, from + 6) +
    100 * digitAt(text, from + 7) +
    10 * digitAt(text, from + 8) +
    digitAt(text, from + 9);
  return order === "day-first" ? calendarDate(year, second, first) : calendarDate(year, first, second);
}

/** Rp 1.000.000,50 and the like, of up to 15 digits and two decimals, or −1. */
export function groupedAmount(text: string, from: number, to: number, mark: DecimalMark): number {
  const point = mark === "point" ? 46 : 44;
  let at = from;
  if (text.charCodeAt(at) === 82 && text.charCodeAt(at + 1) === 112) {
    at += text.charCodeAt(at + 2) === 46 ? 3 : 2;
    if (text.charCodeAt(at) === 32) at++;
  }
  let value = 0;
  let run = 0;
  let grouped = false;
  let decimals = false;
  for (; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      value = 10 * value + code - 48;
      run++;
    } else if ((code !== 44 && code !== 46) || decimals || run === 0 || (grouped && run !== 3)) return -1;
    else {
      if (code === point) decimals = true;
      else if (!grouped && (run > 3 || text.charCodeAt(at - run) === 48)) return -1;
      else grouped = true;
      run = 0;
    }
  }
  if (run === 0 || value >= 1e15 || (decimals ? run > 2 : grouped && run !== 3)) return -1;
  return !decimals ? value : value / (run === 1 ? 10 : 100);
}
