import type { Refusal } from "@cadangan/core";
import { formats, render, type Format, type Report } from "@cadangan/report";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { download } from "../files";
import { useStyle } from "../language";
import { refusalOf } from "../outcome";
import { Problem } from "./problem";

interface Props {
  readonly name: string;
  /** Each format, its label, and the report to write in it. */
  readonly offers: readonly (readonly [Format, string, () => Report])[];
}

export function Downloads({ name, offers }: Props): VNode {
  const { say, language } = useStyle();
  const [error, setError] = useState<Refusal>();
  const save = async (format: Format, report: () => Report): Promise<void> =>
    download(`${name}.${formats[format]}`, await render(report(), format, { language }));
  return (
    <div class="row" role="group" aria-label={say("Download", "Unduh")}>
      <span class="hint">{say("Download", "Unduh")}</span>
      {offers.map(([format, label, report]) => (
        <button
          type="button"
          key={format}
          onClick={() =>
            save(format, report).then(
              () => setError(undefined),
              (failure: unknown) => setError(refusalOf(failure)),
            )
          }
        >
          {label}
        </button>
      ))}
      <Problem error={error} />
    </div>
  );
}
