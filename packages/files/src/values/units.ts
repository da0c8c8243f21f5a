import { tidy } from "./words";

const SIGN = String.raw`%|‰|\bper ?mil+e?\b|\bpromille\b|\bper (?:thousand|seribu)\b|\bper ?cent(?:age)?\b|\bpersen(?:tase)?\b|\bprozent\b`;
const POWER = String.raw`1(?:00?)?(?:[., ]?000)+|100`;
const PER = String.raw`(?<![a-z])(?:per|je|pro|tiap)[ _]?(?:${POWER})\b`;
const TIMES = String.raw`(?<![\d.,])(?:${POWER}) ?[*×·x]? ?q|(?:[*×]|\bx) ?(?:${POWER})\b(?! ?%)`;
const UNIT = new RegExp(`${SIGN}|${PER}|${TIMES}`, "gi");

/** "5%" and "2 per mille" are amounts of something else. A year before the sign is not such a number. */
const AFTER_NUMBER = /(?<![\p{L}\d.,])(?!(?:19|20)\d\d )\d+(?:[.,]\d+)? ?$/u;
/** "% of TMI" is a share of something else. */
const BEFORE_OF = /^\)? ?(?:of|dari|loading|margin|extra)\b/i;

/** What a heading says that its own numbers are per: 100 for "qx (%)", 1000 for "1000 qx", and nothing for "qx + 10%". */
export function unitIn(heading: string): number | undefined {
  const text = tidy(heading).slice(0, 400);
  for (const { 0: unit, index } of text.matchAll(UNIT)) {
    const digits = unit.replace(/\D/g, "");
    const isAmount = !/^[\d*×x]/i.test(unit) && AFTER_NUMBER.test(text.slice(0, index));
    if (isAmount || (!digits && BEFORE_OF.test(text.slice(index + unit.length)))) continue;
    return digits ? Number(digits) : /%|cent|persen|prozent/i.test(unit) ? 100 : 1000;
  }
  return undefined;
}

/** Whether a cell carries its own unit, which then needs no other. */
export const hasOwnUnit = (cell: string | number | undefined): boolean => typeof cell === "string" && /[%‰]/.test(cell);
