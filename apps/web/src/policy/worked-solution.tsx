import { explainReport, type Step } from "@cadangan/report";
import { mathStyles, stepMathMl } from "@cadangan/report/html";
import type { Valuation } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Select } from "../form/fields";
import { useStyle } from "../language";
import { Blocks, Warnings } from "../parts/document-view";

/** A step's TeX holds only our own symbols and numbers; its label, which may hold a user's words, is set as text. */
function showStep(step: Step): VNode {
  return (
    <div class="step">
      <p>{step.label}</p>
      <div class="scroll" tabIndex={0} dangerouslySetInnerHTML={{ __html: stepMathMl(step) }} />
    </div>
  );
}

export function WorkedSolution({
  shown,
  valuation,
  year,
  onYear,
}: {
  shown: boolean;
  valuation: Valuation;
  year: number;
  onYear(year: number): void;
}): VNode | null {
  const { say, language } = useStyle();
  const document = useMemo(
    () => (shown ? explainReport(valuation, year).document({ language }) : undefined),
    [shown, valuation, year, language],
  );
  if (!document) return null;
  const years = Array.from({ length: valuation.policy.lastYear }, (_, k) => [`${k + 1}`, `t = ${k + 1}`] as const);
  return (
    <>
      <style>{mathStyles}</style>
      <Warnings warnings={document.warnings} />
      <div class="fields thirds">
        {years.length > 0 && (
          <Select
            label={say("Year worked in full", "Tahun yang dikerjakan")}
            value={`${year}`}
            options={years}
            onChange={(next) => onYear(Number(next))}
          />
        )}
      </div>
      <Blocks blocks={document.blocks} showStep={showStep} />
    </>
  );
}
