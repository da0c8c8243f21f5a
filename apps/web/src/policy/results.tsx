import { methodTests, reserveReport, type Block } from "@cadangan/report";
import type { Scenario, Valuation } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useStyle } from "../language";
import { Blocks, Warnings } from "../parts/document-view";
import { SimulationPanel } from "./simulation-panel";

export function Results({ scenario, valuation }: { scenario: Scenario; valuation: Valuation }): VNode {
  const { say, language } = useStyle();
  const { blocks, warnings } = useMemo(() => {
    const document = reserveReport(valuation).document({ language });
    const tests = methodTests(valuation, language).map((text): Block => ({ kind: "paragraph", text }));
    const tested: Block[] =
      tests.length > 0 ? [{ kind: "subheading", text: say("Eligibility tests", "Syarat tiap metode") }, ...tests] : [];
    return { ...document, blocks: [...document.blocks, ...tested] };
  }, [valuation, language]);
  return (
    <>
      <Warnings warnings={warnings} />
      <Blocks blocks={blocks} />
      <SimulationPanel scenario={scenario} stochastic={valuation.policy.interest.shortRate !== undefined} />
    </>
  );
}
