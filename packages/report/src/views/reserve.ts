import { plainNumber } from "@cadangan/core";
import { reserveResult, type Valuation } from "@cadangan/scenario";
import type { Report } from "../document/index";
import { inCurrency, paragraph, policyStyle, subheading } from "../document/style";
import { assumptionWords, titleOf } from "./assumptions";
import { reserveCharts } from "./reserve-charts";
import {
  byYearTable,
  methodsTable,
  pathTable,
  premiumFacts,
  reserveColumns,
  splitTables,
  surrenderColumns,
  surrenderTable,
} from "./reserve-tables";

/** Premiums and reserves by year, one column a method. */
export function reserveReport(valuation: Valuation): Report {
  const { policy, methods, warnings } = valuation;
  return {
    warnings,
    data: (decimals) => reserveResult(valuation, decimals),
    workbook: async (options) => (await import("../workbook/reserves")).reserveWorkbook(valuation, options),
    table(decimals) {
      const columns = [...reserveColumns(valuation), ...surrenderColumns(valuation)];
      const row = (t: number): (string | undefined)[] =>
        columns.map(([, amounts]) => amounts[t] && plainNumber(amounts[t], decimals));
      return {
        headings: ["t", ...columns.map(([label]) => label)],
        rows: Array.from({ length: policy.lastYear + 1 }, (_, t) => [t, ...row(t)]),
      };
    },
    document(options) {
      const style = policyStyle(valuation, options);
      const { reserves, gap, fan } = reserveCharts(valuation, style);
      const blocks = [
        paragraph(assumptionWords(policy, style)),
        premiumFacts(valuation, style),
        methodsTable(valuation, style),
        reserves,
        gap,
        subheading(
          style.say("Reserves, t years after issue", "Cadangan, t tahun setelah polis terbit") + inCurrency(style),
        ),
        byYearTable(reserveColumns(valuation, style), style),
        ...surrenderTable(valuation, style),
        fan,
        ...methods.flatMap((method) => splitTables(method, style, true)),
        ...pathTable(valuation, style),
      ];
      return style.document(titleOf(valuation, style), blocks, warnings);
    },
  };
}
