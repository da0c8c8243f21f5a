import { formatNumber, type Language, type Text, type Warning } from "@cadangan/core";
import { warningWords } from "@cadangan/report";

/** One line on standard error. Text from a user's file must not steer the terminal. */
export function tell(line: string): void {
  process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}

export function tellRead(readings: readonly Text[], language: Language): void {
  for (const reading of readings) tell(`${{ en: "read", id: "dibaca" }[language]}: ${reading[language]}`);
}

export function tellWarnings(warnings: readonly Warning[], language: Language): void {
  // A warning's words name no flag, since documents show them too. Here the flag is the cure.
  const flagOf = ({ code, message }: Warning): string =>
    (code === "not-eligible" && / --method \S+:force(?=\.$)/.exec(message)?.[0]) || "";
  for (const one of warnings)
    tell(
      `${{ en: "warning", id: "peringatan" }[language]}: ${warningWords(one, language)}${flagOf(one) && ` (${flagOf(one).trim()})`}`,
    );
}

const EVERY_MS = 250;

/** Runs `work` with a progress line that shows the rate and the time left, on a terminal only. `share` is undefined when the end is unknown. */
export async function withProgress<T>(
  unit: Text,
  language: Language,
  work: (update: (done: number, share?: number) => void) => T | Promise<T>,
): Promise<T> {
  const started = Date.now();
  let shown = started;
  const update = (done: number, share?: number): void => {
    if (!process.stderr.isTTY || Date.now() - shown < EVERY_MS) return;
    shown = Date.now();
    const seconds = (shown - started) / 1000;
    const [count, rate] = [done, done / seconds].map((value) => formatNumber(value, language, 0));
    const left = share && Math.ceil((seconds * (1 - share)) / share);
    const line = {
      en: `${count} ${unit.en}, ${rate} a second${left ? `, ${left} s left` : ""}`,
      id: `${count} ${unit.id}, ${rate} per detik${left ? `, sisa ${left} detik` : ""}`,
    };
    process.stderr.write(`\r${line[language]}\x1b[K`);
  };
  try {
    return await work(update);
  } finally {
    if (shown !== started) process.stderr.write("\r\x1b[K");
  }
}
