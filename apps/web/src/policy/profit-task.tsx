import type { VNode } from "preact";
import { NumberField } from "../form/fields";
import { OutlookFields } from "../form/outlook-section";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { DocumentView } from "../parts/document-view";
import { Downloads } from "../parts/downloads";
import { Answered } from "../parts/status";
import type { TaskProps } from "./task";

export function ProfitFields(): VNode {
  const { say } = useStyle();
  return (
    <fieldset class="fields own">
      <legend>{say("What you expect", "Asumsi terbaik Anda")}</legend>
      <NumberField
        wide
        path={["contract", "grossPremium"]}
        label={say("The premium charged, a year", "Premi yang ditagih per tahun")}
        kind="money"
      />
      <OutlookFields />
    </fieldset>
  );
}

export function ProfitResults({ work, shownAtField }: TaskProps): VNode {
  const { say } = useStyle();
  const { scenario } = work;
  const subject = { name: "profit", scenario } as const;
  const asked = useAnswer<"profit">(subject);
  return (
    <>
      <h2>{say("Cash flows and profit", "Arus kas dan laba")}</h2>
      {scenario.experience?.riskDiscount === undefined && (
        <div class="question row">
          <span>
            {say(
              "A profit test needs the return that you ask of your capital.",
              "Uji laba memerlukan imbal hasil yang Anda syaratkan atas modal.",
            )}
          </span>
          <button
            type="button"
            class="primary"
            onClick={() => work.edit({ ...scenario, experience: { ...scenario.experience, riskDiscount: 0.1 } })}
          >
            {say("Test at 10%", "Uji pada 10%")}
          </button>
        </div>
      )}
      <Downloads
        name="profit"
        offers={[
          ["docx", subject],
          ["xlsx", subject],
          ["csv", subject],
        ]}
      />
      <Answered asked={asked} shownAtField={shownAtField}>
        {asked.value && <DocumentView document={asked.value.document} />}
      </Answered>
    </>
  );
}
