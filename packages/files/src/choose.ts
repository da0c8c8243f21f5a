import { CadanganError, noEffect as idle, quote, type Text, type Warning } from "@cadangan/core";
import { readNumber } from "./values/numbers";
import type { Cell } from "./values/words";

/** One way to settle an ambiguity. A refusal with the code `ambiguous` has a list of these as its `value`. */
export interface Candidate {
  /** The option to set, such as `sheet` or `sex`. */
  readonly option: string;
  readonly value: string;
  readonly label: string;
}

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A few of many: the start and the end. */
export function listed(items: readonly string[]): string {
  return (items.length > 12 ? [...items.slice(0, 8), "…", ...items.slice(-2)] : items).join(", ");
}

/** The refusal for a file that can be read in more than one way. The first question's answers become its `value`. */
export function ambiguous(
  problem: Text,
  questions: readonly (readonly Candidate[])[],
  { inScenario = true } = {},
): CadanganError {
  const ask = (answers: readonly Candidate[]): string => {
    const shown = answers.map(({ value, label }) =>
      label === value ? (/^[\w-]+$/.test(value) ? value : quote(value)) : `${value} ${quote(label)}`,
    );
    return `${flagOf(answers[0]!.option)} (${listed(shown)})`;
  };
  const keys = questions.map((answers) => answers[0]!.option).join(", ");
  const flags = questions.map(ask);
  return new CadanganError({
    code: "ambiguous",
    value: questions[0],
    problem,
    cure: {
      en: `Choose with ${flags.join(" and ")}${inScenario ? `; in a scenario, with ${keys}` : ""}.`,
      id: `Pilih dengan ${flags.join(" dan ")}${inScenario ? `; dalam skenario, dengan ${keys}` : ""}.`,
    },
  });
}

export const answers = (option: string, values: readonly string[]): Candidate[] =>
  values.map((value) => ({ option, value, label: value }));

/** The warning for a reader's option that had nothing to act on. */
export const noEffect = (option: string, reason: Text): Warning => idle(flagOf(option), reason);

/** Warns if a decimal mark was chosen for cells that read the same with either. */
export function idleMark(chosen: string | undefined, cells: readonly Cell[]): Warning[] {
  if (!chosen || cells.some((cell) => readNumber(cell, "point") !== readNumber(cell, "comma"))) return [];
  return [noEffect("decimalMark", { en: "no number is written with one", id: "tidak ada angka yang memakainya" })];
}
