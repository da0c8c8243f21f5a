import { laws, type Mortality } from "@cadangan/mortality";
import { estimators, fitLaw, fittedLaws, type FitOptions } from "@cadangan/mortality/fit";
import { fitReport, terms } from "@cadangan/report";
import type { MortalityInput } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { ChoiceField, NumberField } from "../form/fields";
import { capitalised, useStyle } from "../language";
import { attempt } from "../outcome";
import { Blocks, Warnings } from "../parts/document-view";
import { Downloads } from "../parts/downloads";
import { Problem } from "../parts/problem";
import { useStored } from "../stored";

type FitDraft = Partial<FitOptions> & { from?: number; to?: number };

export function FitPanel({ table, offerUse }: { table: Mortality; offerUse(mortality: MortalityInput): VNode }): VNode {
  const { say, language } = useStyle();
  const [draft, setDraft] = useStored<FitDraft | undefined>("fit", {});
  const { value: fit, error } = useMemo(() => {
    const { law = "gompertz", from, to, A, ...rest } = draft ?? {};
    const ages = from === undefined && to === undefined ? undefined : ([from ?? 30, to ?? 90] as const);
    return attempt(() => fitLaw(table, { ...rest, law, ages, A: law === "makeham" ? A : undefined }));
  }, [table, draft]);
  const report = useMemo(() => fit && fitReport(fit, table), [fit, table]);
  const document = useMemo(() => report?.document({ language }), [report, language]);
  return (
    <>
      <DraftContext.Provider value={{ data: draft, error: undefined, onChange: setDraft }}>
        <div class="fields thirds">
          <ChoiceField
            path={["law"]}
            label={say("Law", "Hukum")}
            options={fittedLaws.map((name) => [name, laws.find((law) => law.name === name)!.title[language]])}
          />
          <ChoiceField
            path={["estimator"]}
            label={say("Estimator", "Penaksir")}
            options={estimators.map((name) => [name, capitalised(terms.estimator[name][language])])}
          />
          <NumberField
            path={["lives"]}
            label={say("Lives, for a p-value", "Banyak orang, untuk nilai-p")}
            kind="money"
          />
          <NumberField path={["from"]} label={say("From age", "Dari usia")} placeholder={`${fit?.ages[0] ?? 30}`} />
          <NumberField path={["to"]} label={say("To age", "Sampai usia")} placeholder={`${fit?.ages.at(-1) ?? 90}`} />
          {draft?.law === "makeham" && (
            <NumberField path={["A"]} label={say("A, if it is given", "A, jika diketahui")} />
          )}
        </div>
      </DraftContext.Provider>
      <Problem error={error} />
      {fit && report && document && (
        <>
          <div class="toolbar">
            {offerUse({ law: fit.law, ...fit.parameters })}
            <Downloads
              name="fit"
              offers={[
                ["xlsx", "Excel", () => report],
                ["svg", say("Chart", "Grafik"), () => report],
              ]}
            />
          </div>
          <Warnings warnings={document.warnings} />
          <Blocks blocks={document.blocks} />
        </>
      )}
    </>
  );
}
