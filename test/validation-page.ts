import { formatNumber } from "@cadangan/core";
import { reserveResult, valueScenario } from "@cadangan/scenario";
import { cases, published, valueAt } from "./cases";

const PAPERS = {
  "chandra-joint-life":
    "Chandra, Widana and Wijayakusuma, _Penerapan Metode Zillmer dan Illinois pada Perhitungan Cadangan Premi Asuransi Joint Life_",
  "hudori-gompertz-continuous":
    "Hudori, Ruswandi and Widiarti (2012), _Pendekatan Distribusi Gompertz pada Cadangan Asuransi Jiwa untuk Metode Zillmer dan Illinois_",
  "brawijaya-new-jersey": "A Universitas Brawijaya thesis on the New Jersey method for endowment insurance",
  "devi-weibull-illinois":
    "Devi, Widana and Jayanegara (2021), _Penentuan Cadangan Premi Asuransi Dwiguna Menggunakan Metode Illinois Berdasarkan Hukum Mortalitas Weibull_",
  "rinawati-rendleman-bartter":
    "Rinawati and Hasriati, _Cadangan Zillmer Berdasarkan Distribusi Makeham dengan Menggunakan Tingkat Bunga Model Rendleman-Bartter_",
};

function nameOf(path, result) {
  const [first, method, key, t] = path.split(".");
  const words = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return method === undefined
    ? words(first)
    : `${result.methods[method].label} ${t === undefined ? words(key) : `reserve, t = ${t}`}`;
}

function section({ name, note, scenario, printed, printedTolerance }) {
  const result = reserveResult(valueScenario(scenario));
  const agreeing = printed.filter(({ agrees }) => agrees);
  const kinds = new Set(agreeing.map(({ path }) => nameOf(path, result).replace(/, t = \d+/, "s")));
  const reasons = [...new Set(printed.map(({ why }) => why).filter(Boolean))];
  const row = ({ path, printed: figure }) =>
    `| ${nameOf(path, result)} | ${formatNumber(figure, "en")} | ${formatNumber(valueAt(result, path), "en", path.endsWith("Annuity") ? 6 : 2)} |`;
  return [
    `### ${name}`,
    agreeing.length > 0
      ? `We reproduce ${agreeing.length} of ${printed.length} printed figures to within ${printedTolerance}: ${[...kinds].join(", ")}.`
      : `Our values differ from the ${printed.length} printed figures.`,
    note,
    ...reasons.flatMap((reason) => [
      `These differ. As far as we can tell: ${reason[0].toLowerCase()}${reason.slice(1)}`,
      [
        "| Figure | Printed | Cadangan |",
        "| --- | ---: | ---: |",
        ...printed.filter(({ why }) => why === reason).map(row),
      ].join("\n"),
    ]),
  ];
}

export function validationPage() {
  const figures = published.flatMap(({ printed }) => printed);
  const parts = [
    "# Validation",
    "<!-- Made from fixtures/cases by `pnpm generate`. -->",
    `The tests value ${cases.length} scenarios in [fixtures/cases](../fixtures/cases) whose right values came from a separate program that sums cash flows forward. Every amount agrees within 1e-9 of the sum insured.`,
    `${published.length} of them come from the five papers below, to whose authors this project owes its methods and examples. They print ${figures.length} figures for these scenarios, and we reproduce ${figures.filter(({ agrees }) => agrees).length}. The rest are listed with what seems to be the cause, so that a reader who checks against a paper knows what to expect. Such slips come easily in a long hand calculation, and we would welcome any correction of our reading.`,
    ...Object.entries(PAPERS).flatMap(([source, credit]) => [
      `## ${credit.split(/, _| thesis/)[0].replace(/^A /, "")}`,
      `${credit}.`,
      ...published.filter((one) => one.source === source).flatMap(section),
    ]),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
