import type { Block } from "@cadangan/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { download } from "../download";
import type { Answer } from "../jobs/subjects";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { Blocks, DocumentView } from "../parts/document-view";
import { Downloads } from "../parts/downloads";

export function BookResults({ result, provenance, reserves, rejects }: Answer<"book">): VNode {
  const { say, number, language } = useStyle();
  const subject = { name: "bookSummary", result, provenance } as const;
  const { value } = useAnswer<"bookSummary">(subject);
  const [rejected, all] = [result.rejected, result.policies].map((count) => number(count).figure);
  const reasons = useMemo(
    (): Block[] => [
      {
        kind: "table",
        headings: [
          say("Rows", "Banyak baris"),
          say("Reason, as for the first of them", "Alasan, menurut baris pertamanya"),
        ],
        rows: (result.rejectReasons ?? []).slice(0, 10).map(({ rows, reason }) => [number(rows), reason[language]]),
      },
    ],
    [result, language],
  );
  return (
    <>
      {value && <h3 class="section">{value.document.title}</h3>}
      {result.rejected > 0 && (
        <div class="rejected">
          <p role="alert">
            <strong>
              {say(
                `The totals are not complete: ${rejected} of ${all} rows were rejected, and are left out.`,
                `Total ini belum lengkap: ${rejected} dari ${all} baris ditolak dan tidak ikut dihitung.`,
              )}
            </strong>
          </p>
          <Blocks blocks={reasons} />
          <button type="button" onClick={() => download("reserves.rejects.csv", rejects)}>
            {say("Download the rejected rows", "Unduh baris yang ditolak")}
          </button>
        </div>
      )}
      <div class="toolbar">
        <button type="button" class="primary" onClick={() => download("reserves.csv", reserves)}>
          {say("Download the reserves", "Unduh cadangan")}
        </button>
        <Downloads name="summary" offers={[["docx", subject]]} />
      </div>
      {value && <DocumentView document={value.document} />}
    </>
  );
}
