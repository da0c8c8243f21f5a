import type { Refusal } from "@cadangan/core";
import type { Candidate } from "@cadangan/files";
import type { Style } from "@cadangan/report";
import type { VNode } from "preact";
import { useStyle } from "../language";

interface Props {
  readonly error: Refusal | undefined;
  /** Makes an ambiguity answerable with a click. */
  onChoose?(option: string, value: string): void;
}

/** An answer about how to read a file, in words. */
export function choiceWords(choice: string, { say }: Style): string {
  const words: Readonly<Record<string, string>> = {
    male: say("male", "laki-laki"),
    female: say("female", "perempuan"),
    point: say("1,234.5: a decimal point", "1,234.5: titik desimal"),
    comma: say("1.234,5: a decimal comma", "1.234,5: koma desimal"),
    "day-first": say("day first", "hari lebih dulu"),
    "month-first": say("month first", "bulan lebih dulu"),
    percent: say("percent", "persen"),
    fraction: say("fractions", "pecahan"),
    "per-mille": say("per mille", "per seribu"),
    "issue-age": say("issue ages", "usia masuk"),
    "attained-age": say("attained ages", "usia yang dicapai"),
    ultimate: say("ultimate", "ultima"),
  };
  return Object.hasOwn(words, choice) ? words[choice]! : choice;
}

export function Problem({ error, onChoose }: Props): VNode | null {
  const style = useStyle();
  const { say, language } = style;
  if (!error) return null;
  const candidates = onChoose && error.code === "ambiguous" ? (error.value as Candidate[]) : undefined;
  if (!candidates) {
    return (
      <p class="problem" role="alert">
        {error.problem[language]} {error.cure[language]}
      </p>
    );
  }
  return (
    <div class="question" role="alert">
      <p>
        {error.problem[language]} {say("Choose one:", "Pilih salah satu:")}
      </p>
      <div class="row">
        {candidates.map(({ option, value, label }) => (
          <button type="button" key={value} onClick={() => onChoose!(option, value)}>
            {choiceWords(label, style)}
          </button>
        ))}
      </div>
    </div>
  );
}
