import { checkNumber } from "@cadangan/core";
import { projectValuation, type Valuation } from "@cadangan/scenario";
import type { Report } from "../document";
import { heading, styleFor } from "../style";
import { titleOf } from "../views/assumptions";
import { reserveReport } from "../views/reserve";
import { reserveCharts } from "../views/reserve-charts";
import {
  byYearTable,
  methodsTable,
  pathTable,
  premiumFacts,
  reserveColumns,
  surrenderTable,
} from "../views/reserve-tables";
import { dependenceSteps } from "./dependence-steps";
import { methodBlocks } from "./method-steps";
import { mortalitySteps } from "./mortality-steps";
import { Notation } from "./notation";
import { assumptionBlocks, premiumBlocks } from "./policy-steps";
import { Derivation } from "./present-values";
import { profitSteps } from "./profit-steps";

/** A valuation as a worked solution. `year` is the time whose reserve and profit are worked in full, by default 1. */
export function explainReport(valuation: Valuation, year?: number): Report {
  const { policy, methods, experience } = valuation;
  const projection = experience?.riskDiscount === undefined ? undefined : projectValuation(valuation);
  const { warnings } = projection ?? valuation;
  const first = Math.min(1, policy.lastYear);
  const t = checkNumber("year", year ?? first, { min: first, max: policy.lastYear, whole: true });
  return {
    ...reserveReport(valuation),
    warnings,
    document(options) {
      const style = styleFor(options, policy.sumInsured);
      const notation = new Notation(policy, style);
      const derivation = new Derivation(notation);
      const blocks = [
        ...assumptionBlocks(notation),
        ...mortalitySteps(notation),
        ...dependenceSteps(notation),
        ...pathTable(valuation, style),
        ...premiumBlocks(notation, derivation),
        ...methods.flatMap((method) => methodBlocks(method, t, notation, derivation)),
        ...(projection ? profitSteps(valuation, projection, t, notation) : []),
        heading(style.say("Summary", "Ringkasan")),
        premiumFacts(valuation, style),
        methodsTable(valuation, style),
        byYearTable(reserveColumns(valuation, style), style),
        ...surrenderTable(valuation, style),
        ...Object.values(reserveCharts(valuation, style)),
      ];
      return style.document(titleOf(valuation, style), blocks, warnings);
    },
  };
}
