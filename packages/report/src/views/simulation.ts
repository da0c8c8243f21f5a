import { noEffect, plainNumber, unlessRefused, type Money, type Warning } from "@cadangan/core";
import { lossVariance, type Distribution, type LossVariance, type Schedule, type Simulation } from "@cadangan/reserves";
import { formatVersion, warningResults, type LabelledSchedule, type Valuation } from "@cadangan/scenario";
import type { Chart, Figure, Report } from "../document/index";
import { paragraph, policyStyle, styleFor, type Style } from "../document/style";
import { assumptionWords, titleOf } from "./assumptions";
import { methodHeading } from "./method-heading";
import { percentileWords } from "./reserve-charts";

/** The exact variance for one life, where there is one. */
const exactVariance = (schedule: Schedule): LossVariance | undefined => unlessRefused(() => lossVariance(schedule));

/** Each statistic: its key in CSV, its name, and how to find it. */
function statistics({ loss }: Simulation, style: Style): [string, string, (of: Distribution) => Money][] {
  const { say } = style;
  return [
    ["mean", say("Mean", "Rata-rata"), (of) => of.mean],
    ["standard_error", say("Standard error of the mean", "Galat baku rata-rata"), (of) => of.standardError],
    ["std_dev", say("Standard deviation", "Simpangan baku"), (of) => of.stdDev],
    ...Object.keys(loss.percentiles).map((level): ReturnType<typeof statistics>[number] => [
      `p${level}`,
      say(`${percentileWords(level, style)} percentile`, `Persentil ${percentileWords(level, style)}`),
      (of) => of.percentiles[level]!,
    ]),
    ["tail_mean_95", say("Mean of the worst 5%", "Rata-rata 5% terburuk"), (of) => of.tailMean95],
  ];
}

function lossChart({ loss: { histogram } }: Simulation, { say, language }: Style): Chart {
  const [from, to] = [histogram.from.toNumber(), histogram.to.toNumber()];
  const points = histogram.shares.map(
    (share, k) => [from + ((to - from) * k) / histogram.shares.length, 100 * share] as const,
  );
  const title = say("Distribution of the loss at issue", "Distribusi kerugian saat polis terbit");
  return {
    kind: "chart",
    name: "loss",
    form: "bars",
    language,
    title,
    x: say("Loss per policy", "Kerugian per polis"),
    y: say("Share of paths (%)", "Porsi lintasan (%)"),
    series: [{ label: title, points }],
  };
}

/** What a scenario holds that its simulation does not use. */
function unusedKeys({ comparisons, policy }: Valuation, { method, premiums }: Schedule): Warning[] {
  const own = {
    en: `the loss is at the premiums of ${method.name}; --premiums chooses another method, such as gross`,
    id: `kerugian dihitung dengan premi ${method.name}; --premiums memilih metode lain, misalnya gross`,
  };
  return [
    comparisons.length > 0 &&
      noEffect("compareWith", { en: "a simulation shows no reserves", id: "simulasi tidak menampilkan cadangan" }),
    policy.contract.terms.grossPremium !== undefined &&
      method.name !== "gross" &&
      noEffect("contract.grossPremium", own),
    policy.expenses && !premiums.withExpenses && noEffect("expenses", own),
  ].filter((one) => !!one);
}

/** The simulated single premium and loss of one of a valuation's methods. */
export function simulationReport(
  valuation: Valuation,
  { label, schedule }: LabelledSchedule,
  simulation: Simulation,
): Report {
  const { policy } = valuation;
  const { paths, seed, lives, singlePremium, loss, variance } = simulation;
  const warnings = [
    ...valuation.warnings.filter(({ code }) => code !== "negative-reserve"),
    ...unusedKeys(valuation, schedule),
  ];
  const exact = exactVariance(schedule);
  const exactStdDev = exact?.variance.div(lives).sqrt().toSignificantDigits(15);
  return {
    warnings,
    data(decimals) {
      const plain = (value: unknown): unknown => {
        if (typeof value !== "object" || value === null) return value;
        if ("toSignificantDigits" in value) return plainNumber(value as Money, decimals);
        return Array.isArray(value)
          ? value.map(plain)
          : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
      };
      const computed = {
        singlePremium: policy.singlePremium,
        lossStdDev: exactStdDev,
        lossVarianceByYear: exact?.byYear.map((part) => part.div(lives).toSignificantDigits(15)),
      };
      return plain({
        formatVersion,
        method: label,
        dependence: policy.lives.dependence,
        ...simulation,
        computed,
        warnings: warningResults(warnings),
      }) as object;
    },
    table: (decimals) => ({
      headings: ["statistic", "single_premium", "loss"],
      rows: statistics(simulation, styleFor()).map(([text, , of]) => [
        { text },
        plainNumber(of(singlePremium), decimals),
        plainNumber(of(loss), decimals),
      ]),
    }),
    document(options) {
      const style = policyStyle(valuation, options);
      const { say, money, number, percent } = style;
      const heading = methodHeading({ label, schedule }, style);
      const [count, block] = [number(paths).figure, number(lives).figure];
      const whole = variance.mortality.plus(variance.interest);
      const part = (name: string, amount: Money): (string | Figure)[] => [
        name,
        money(amount.sqrt()),
        whole.isZero() ? "" : percent(amount.div(whole).toNumber(), 1),
      ];
      const facts: [string, Figure][] = [
        [say("Chance of a loss", "Peluang rugi"), percent(loss.chanceOfLoss, 2)],
        [say("Computed single premium", "Premi tunggal hasil hitungan"), money(policy.singlePremium)],
      ];
      if (exactStdDev)
        facts.push([say("Exact standard deviation of the loss", "Simpangan baku eksak kerugian"), money(exactStdDev)]);
      return style.document(
        titleOf(valuation, style, say("Simulation", "Simulasi")),
        [
          paragraph(assumptionWords(policy, style)),
          paragraph(
            say(
              `${count} paths with seed ${seed}, ${lives === 1 ? "one policy" : `${block} policies`} on each. Amounts are present values at issue, per policy. The loss is at the premiums of the ${heading} method; a negative loss is a profit.`,
              `${count} lintasan dengan seed ${seed}, masing-masing ${block} polis. Angka adalah nilai sekarang saat polis terbit, per polis. Kerugian dihitung dengan premi metode ${heading}; kerugian negatif berarti untung.`,
            ),
          ),
          {
            kind: "table",
            headings: [say("Statistic", "Statistik"), say("Single premium", "Premi tunggal"), say("Loss", "Kerugian")],
            rows: statistics(simulation, style).map(([, name, of]) => [
              name,
              money(of(singlePremium)),
              money(of(loss)),
            ]),
          },
          { kind: "facts", rows: facts },
          {
            kind: "table",
            headings: [
              say("Source of risk", "Sumber risiko"),
              say("Standard deviation", "Simpangan baku"),
              say("Share of variance", "Porsi variansi"),
            ],
            rows: [
              part(say("Mortality", "Mortalitas"), variance.mortality),
              part(say("Interest", "Bunga"), variance.interest),
            ],
          },
          lossChart(simulation, style),
        ],
        warnings,
      );
    },
  };
}
