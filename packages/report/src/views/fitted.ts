import { unlessRefused, type Warning } from "@cadangan/core";
import { interestModels, type Calibration, type DatedRate } from "@cadangan/interest";
import type { Mortality } from "@cadangan/mortality";
import type { Fit } from "@cadangan/mortality/fit";
import { formatVersion, warningResults } from "@cadangan/scenario";
import type { Block, Chart, ChartSeries, Figure, Report } from "../document/index";
import { paragraph, sentence, styleFor, subheading, type Style } from "../document/style";
import { terms } from "../document/terms";
import { mortalityWords } from "./assumptions";
import { percentileWords } from "./reserve-charts";

/** `key: { name: value, … }`, to paste into a scenario. Ten digits keep a fit that lies on a bound inside it. */
function pasteBlock(
  key: string,
  kind: string,
  parameters: Readonly<Record<string, number>>,
  { say }: Style,
  nested = false,
): Block[] {
  const each = Object.entries(parameters).map(([name, value]) => `${name}: ${Number(value.toPrecision(10))}`);
  const settings = nested ? [`parameters: { ${each.join(", ")} }`] : each;
  return [
    subheading(say("For a scenario", "Untuk skenario")),
    { kind: "code", text: `${key}: { ${[kind, ...settings].join(", ")} }` },
  ];
}

/** A law fitted to a table, with its measures of fit and the two sets of rates. */
export function fitReport(fit: Fit, table: Mortality): Report {
  const { mortality, warnings, ages, qx, fittedQx, parameters, pValue, ...measures } = fit;
  const { law } = mortality.description;
  const formula = law?.formula && {
    [law.formula.of]: law.formula.text,
    ...("omega" in law.parameters && !("omega" in parameters) && { omega: law.parameters.omega }),
  };
  const stated = Object.entries(formula || {}).map(([key, value]) => `, ${key}: ${JSON.stringify(value)}`);
  return {
    warnings,
    data: () => ({
      formatVersion,
      table: table.description.title.en,
      ...measures,
      ...formula,
      parameters,
      pValue,
      ages,
      qx,
      fittedQx,
      warnings: warningResults(warnings),
    }),
    table: () => ({ headings: ["age", "qx", "fitted"], rows: ages.map((age, k) => [age, qx[k], fittedQx[k]]) }),
    document(options) {
      const style = styleFor(options);
      const { say, number, digits, language } = style;
      const estimator = terms.estimator[fit.estimator][language];
      const title = `${say("", "Estimasi parameter ")}${mortality.description.title[language]} ${say("fitted to", "pada")} ${mortalityWords(table, style)}`;
      const series = (label: string, rates: readonly number[]): ChartSeries => ({
        label,
        points: ages.map((age, k) => [age, rates[k]!] as const).filter(([, q]) => q > 0),
      });
      const facts: [string, Figure][] = [
        ...Object.entries(parameters).map(([name, value]): [string, Figure] => [name, digits(value, 6)]),
        [say("Kolmogorov-Smirnov distance", "Jarak Kolmogorov-Smirnov"), number(fit.ksDistance, 6)],
        [say("Root mean square error of ln q", "Akar rata-rata kuadrat galat ln q"), number(fit.logRmse, 6)],
      ];
      if (pValue !== undefined) facts.push([say("p-value", "Nilai-p"), number(pValue, 6)]);
      const range = `${ages[0]}-${ages.at(-1)}`;
      return style.document(
        title,
        [
          paragraph(say(`Ages ${range}, by ${estimator}.`, `Usia ${range}, dengan metode ${estimator}.`)),
          { kind: "facts", rows: facts },
          ...pasteBlock("mortality", `law: ${fit.law}${stated.join("")}`, parameters, style, !!formula),
          {
            kind: "chart",
            name: "fit",
            form: "fit",
            language,
            title,
            x: say("Age (years)", "Usia (tahun)"),
            y: say("q, a year (log scale)", "q per tahun (skala log)"),
            series: [series(say("Table", "Tabel"), qx), series(say("Fitted", "Hasil estimasi"), fittedQx)],
          },
          {
            kind: "table",
            headings: [
              say("Age", "Usia"),
              say("Table q", "q tabel"),
              say("Fitted q", "q estimasi"),
              say("Fitted / table", "Estimasi / tabel"),
            ],
            rows: ages.map((age, k) => [
              number(age),
              number(qx[k]!, 6),
              number(fittedQx[k]!, 6),
              qx[k]! > 0 ? number(fittedQx[k]! / qx[k]!, 3) : "",
            ]),
          },
        ],
        warnings,
      );
    },
  };
}

function historyChart(
  { model, parameters, to }: Calibration,
  rates: readonly DatedRate[],
  style: Style,
): Chart | undefined {
  const { say, language } = style;
  const shortRate = unlessRefused(
    () => interestModels.find(({ name }) => name === model)!.create(parameters).shortRate!,
  );
  // Estimates can lie outside what a scenario accepts; they are still worth showing.
  if (!shortRate) return undefined;
  const yearOf = (date: string): number => 1970 + Date.parse(date) / 31_557_600_000;
  const past = rates.map(({ date, rate }) => [yearOf(date), 100 * rate] as const).sort(([a], [b]) => a - b);
  const ahead = [5, 25, 50, 75, 95].map((level) => ({
    label: percentileWords(String(level), style),
    points: Array.from(
      { length: 41 },
      (_, k) => [yearOf(to) + k / 4, 100 * shortRate.quantile(k / 4, level / 100)] as const,
    ),
  }));
  const title = say(
    "The history, and the model's percentiles from there on",
    "Riwayat suku bunga, dan persentil model sesudahnya",
  );
  return {
    kind: "chart",
    name: "rates",
    form: "rates",
    language,
    title,
    x: say("Year", "Tahun"),
    y: say("Rate (% a year)", "Suku bunga (% per tahun)"),
    series: [...ahead, { label: say("History", "Riwayat"), points: past }],
  };
}

/** A rate model fitted to a history. Given the history as it was read, it also draws it, with the range that the model gives the next ten years. */
export function calibrationReport(
  calibration: Calibration,
  history?: { readonly rates: readonly DatedRate[]; readonly warnings: readonly Warning[] },
): Report {
  const { model, parameters, standardErrors, observations, from, to, spacing, feller } = calibration;
  const warnings = [...(history?.warnings ?? []), ...calibration.warnings];
  const estimates = Object.entries(parameters);
  return {
    warnings,
    data: () => ({ formatVersion, ...calibration, warnings: warningResults(warnings) }),
    table: () => ({
      headings: ["parameter", "estimate", "standard_error"],
      rows: estimates.map(([text, value]) => [{ text }, value, standardErrors[text]]),
    }),
    document(options) {
      const style = styleFor(options);
      const { say, number } = style;
      const perYear = style.digits(1 / spacing, 3).figure;
      const condition = say(
        `the Feller condition, 2 × speed × mean ≥ sigma², ${feller ? "holds, so the rate never touches 0" : "fails, so the rate can touch 0"}`,
        `syarat Feller, 2 × speed × mean ≥ sigma², ${feller ? "terpenuhi, sehingga suku bunga tidak pernah menyentuh 0" : "tidak terpenuhi, sehingga suku bunga dapat menyentuh 0"}`,
      );
      return style.document(
        interestModels.find(({ name }) => name === model)!.title[style.language],
        [
          paragraph(
            say(
              `Fitted to ${observations} rates from ${from} to ${to}, ${perYear} a year. r0 is the last of them.`,
              `Dikalibrasi pada ${observations} suku bunga dari ${from} sampai ${to}, ${perYear} per tahun. r0 adalah yang terakhir.`,
            ),
          ),
          {
            kind: "table",
            headings: ["Parameter", say("Estimate", "Taksiran"), say("Standard error", "Galat baku")],
            rows: estimates.map(([name, value]) => [
              name,
              number(value, 8),
              standardErrors[name] === undefined ? "" : number(standardErrors[name], 8),
            ]),
          },
          feller !== undefined && paragraph(sentence(condition)),
          ...pasteBlock("interest", `model: ${model}`, parameters, style),
          history && historyChart(calibration, history.rates, style),
        ],
        warnings,
      );
    },
  };
}
