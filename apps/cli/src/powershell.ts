import { existsSync } from "node:fs";

const TAKES_SETTINGS = /^--(method|mortality|interest|dependence|vary|start)$/;
const SETTING = /^(\p{L}[\p{L}\d_]*=|(force|floor)$)/u;

/**
 * PowerShell takes an unquoted comma for a list, and passes its items on as separate arguments or parted by spaces.
 * This puts the commas back, in `zillmer:ofSumInsured=3%,years=5` and in a decimal comma such as `3,5%`.
 */
export function rejoined(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const [flag = "", value = ""] = joined.slice(-2);
    const hasSettings = TAKES_SETTINGS.test(flag) && /[:=]/.test(value);
    const isSplitPercent = TAKES_SETTINGS.test(flag) && /(^|[=/])\d+$/.test(value) && /^[1-9]\d*%/.test(arg);
    if (((hasSettings && SETTING.test(arg)) || isSplitPercent) && !existsSync(arg))
      joined.push(`${joined.pop()},${arg}`);
    else joined.push(TAKES_SETTINGS.test(joined.at(-1) ?? "") ? withCommas(arg) : arg);
  }
  return joined;
}

/** Only after the colon, since a file's name may hold spaces. */
const withCommas = (value: string): string =>
  value.replace(/:(?![\\/]).*/s, (settings) =>
    settings.replace(/(?<!,) +(?=\p{L}[\p{L}\d_]*=|(force|floor)( |$))/gu, ","),
  );
