import type { CommandSpec } from "../../command";
import { CHART, OUTPUT, POLICY, SCENARIO } from "../../shared-flags";

export const project: CommandSpec = {
  name: "project",
  summary: {
    en: "Expected cash flows, best-estimate reserves and profit tests",
    id: "Harapan arus kas, cadangan estimasi terbaik, dan uji laba",
  },
  argument: SCENARIO,
  flags: [
    ["--monthly", { en: "give the cash flows by month", id: "tampilkan arus kas per bulan" }],
    ...POLICY,
    ...OUTPUT,
    [
      CHART[0],
      {
        en: "for .svg, only this chart: cash-flows or signature",
        id: "untuk .svg, hanya grafik ini: cash-flows atau signature",
      },
    ],
  ],
  examples: [
    "project examples/projection/profit-test.yaml",
    "project examples/projection/profit-test.yaml --out profit.xlsx",
  ],
  load: () => import("./run"),
};
