import { inEachLanguage, warning, type Warning } from "@cadangan/core";
import type { Grid, GridCase, LabelledSchedule } from "@cadangan/scenario";
import { settingName } from "../../document/names";
import { capitalised, styleFor, type Style } from "../../document/style";
import { valueWords } from "../setting-words";

export const settingHeading = ({ key }: Grid["settings"][number], { language }: Style): string =>
  key.includes(".") ? key : capitalised(settingName(key, language));

/** A grid's cases in words. */
export class CaseWords {
  /** By setting, each of its values. */
  readonly values: readonly (readonly string[])[];

  constructor(
    private readonly grid: Grid,
    private readonly style: Style,
  ) {
    this.values = grid.settings.map(({ key, values, isRate }) =>
      values.map((value) => valueWords(key, value, style, isRate)),
    );
  }

  /** Which of setting s's values case k has. The last setting changes fastest. */
  place(k: number, s: number): number {
    const run = this.values.slice(s + 1).reduce((product, { length }) => product * length, 1);
    return Math.floor(k / run) % this.values[s]!.length;
  }

  valuesOf = (k: number): string[] => this.values.map((values, s) => values[this.place(k, s)]!);

  /** "Interest 4%; age 25", from some of the settings. A word needs no name before it. */
  label(k: number, wanted: (s: number) => boolean = () => true): string {
    const parts = this.grid.settings.flatMap(({ key, values }, s) => {
      const at = this.place(k, s);
      const isNamed = key.includes(".") || (typeof values[at] === "number" && key !== "premiumFrequency");
      return wanted(s) ? `${isNamed ? `${settingName(key, this.style.language)} ` : ""}${this.values[s]![at]}` : [];
    });
    return /^\w+\./.test(parts[0] ?? "") ? parts.join("; ") : capitalised(parts.join("; "));
  }
}

export const fellBack = ({ schedule }: LabelledSchedule): boolean => schedule.appliedMethod !== schedule.method.name;

export const valued = ({ cases }: Grid): (GridCase & Required<Pick<GridCase, "valuation">>)[] =>
  cases.flatMap((one) => (one.valuation ? { ...one, valuation: one.valuation } : []));

/** Each kind of warning once, with the first case that has it. */
export function gridWarnings(grid: Grid): Warning[] {
  const kinds = new Map<string, { first: Warning; cases: number[]; isSame: boolean }>();
  grid.cases.forEach(({ valuation }, k) => {
    for (const one of valuation?.warnings ?? []) {
      const key = one.message.replace(/\d[\d.,\- ]*/g, "");
      const kind = kinds.get(key) ?? kinds.set(key, { first: one, cases: [], isSame: true }).get(key)!;
      if (kind.cases.at(-1) !== k) kind.cases.push(k);
      kind.isSame &&= one.message === kind.first.message;
    }
  });
  const all = valued(grid).length;
  const gathered = [...kinds.values()].map(({ first, cases, isSame }) => {
    if (isSame && cases.length === all) return first;
    const text = inEachLanguage((language) => {
      const style = styleFor({ language });
      const more = cases.length - 1;
      const others = more === 0 ? "" : style.say(`, and ${more} more like it`, `, dan ${more} kasus serupa`);
      return `${new CaseWords(grid, style).label(cases[0]!)}${others}: ${first.text[language]}`;
    });
    return warning(first.code, text);
  });
  return [...grid.warnings, ...gathered];
}
