import type { Refusal } from "@cadangan/core";
import { formats, type Format } from "@cadangan/report";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { download } from "../download";
import type { Subject } from "../jobs/subjects";
import { start } from "../jobs/use-answer";
import { useStyle } from "../language";
import { Problem } from "./problem";
import { Progress } from "./status";

const LABELS: Partial<Record<Format, string>> = {
  docx: "Word",
  xlsx: "Excel",
  csv: "CSV",
  latex: "LaTeX",
  html: "HTML",
};

interface Props {
  readonly name: string;
  /** Each format, and what to write in it. */
  readonly offers: readonly (readonly [Format, Subject])[];
}

export function Downloads({ name, offers }: Props): VNode {
  const { say, language } = useStyle();
  const [{ cancel, error }, setState] = useState<{ cancel?: () => void; error?: Refusal }>({});
  const save = (format: Format, subject: Subject): void => {
    cancel?.();
    // Excel set to Indonesian opens only semicolons in columns.
    const job = { subject, language, format, csvStyle: language === "id" ? "semicolon" : "comma" } as const;
    const stop = start<string | Uint8Array>(
      job,
      () => undefined,
      ({ value, error: refusal }) => {
        if (value !== undefined) download(`${name}.${formats[format]}`, value);
        setState({ error: refusal });
      },
    );
    setState({ cancel: stop });
  };
  return (
    <div class="row downloads" role="group" aria-label={say("Download", "Unduh")}>
      <span class="hint">{say("Download", "Unduh")}</span>
      {offers.map(([format, subject]) => (
        <button
          type="button"
          key={format}
          class={format === "docx" ? "primary" : ""}
          onClick={() => save(format, subject)}
        >
          {LABELS[format] ?? say("Charts", "Grafik")}
        </button>
      ))}
      {cancel && <Progress share={undefined} cancel={() => (cancel(), setState({}))} />}
      <Problem error={error} />
    </div>
  );
}
