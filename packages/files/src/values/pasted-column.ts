import { numberStyle } from "./column-style";
import { readDecimal, type DecimalMark } from "./numbers";

/**
 * Amounts by time from pasted lines: one amount a line from `firstTime` on, or a time and an amount on each.
 * `usual` is the decimal mark if the column does not show its own. A cell that is no number is returned with a ? after it, so that no later reader accepts it.
 */
export function readPastedColumn(text: string, firstTime: number, usual: DecimalMark): Record<string, string> {
  const all = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim());
  const lines = all.length > 1 && /^\p{L}/u.test(all[0]!) && !/^rp/i.test(all[0]!) ? all.slice(1) : all;
  // A single space before three digits groups thousands; it does not follow a time.
  const timed = lines.map((line) => /^(\d{1,3})(?:\s*[\t;:]\s*| {2,}| (?!\d{3}(?: |,\d\d?$|$)))(.+)$/.exec(line));
  const cells = lines.flatMap((line, k): [string, string][] =>
    line === "" ? [] : [[timed[k]?.[1] ?? String(firstTime + k), timed[k]?.[2] ?? line]],
  );
  const style = numberStyle();
  cells.forEach(([, cell], k) => style.see(cell, k + 1));
  const read = (cell: string): string => {
    const decimal = readDecimal(cell, style.proven ?? usual);
    // With no closing zeros it cannot be mistaken for thousands later.
    return decimal === undefined ? `${cell}?` : decimal.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "");
  };
  return Object.fromEntries(cells.map(([time, cell]) => [Number(time), read(cell)]));
}
