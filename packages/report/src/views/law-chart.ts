import { unlessRefused } from "@cadangan/core";
import { tmi2019Male, type Mortality } from "@cadangan/mortality";
import type { Chart, ChartSeries } from "../document/index";
import { tableName } from "../document/names";
import type { Style } from "../document/style";

/** A law's q at the ages where it has one, beside a real table's for scale. */
export function lawChart(law: Mortality, { say, language }: Style): Chart {
  const series = (label: string, model: Mortality): ChartSeries => ({
    label,
    points: Array.from(
      { length: 101 },
      (_, age) => [age, 1 - (unlessRefused(() => model.survival(age, 1)) ?? 1)] as const,
    ).filter(([, q]) => q > 1e-9),
  });
  return {
    kind: "chart",
    name: "law",
    form: "fit",
    language,
    title: say("Death rates by age", "Peluang kematian menurut usia"),
    x: say("Age (years)", "Usia (tahun)"),
    y: say("q, a year (log scale)", "q per tahun (skala log)"),
    series: [series(tableName("tmi-2019-male", language), tmi2019Male), series(say("The formula", "Rumus"), law)],
  };
}
