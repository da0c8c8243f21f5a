import { checkNumber, checkRate, formatPercent, warning, type Warning } from "@cadangan/core";
import type { Interest } from "../interest";

const TITLE = { en: "Constant rate", id: "Suku bunga tetap" };

function unusual(rate: number): Warning {
  return warning("absurd-rates", {
    en: `Interest is ${formatPercent(rate, "en")} a year, which is far from usual. Check it: without a % sign, ${rate} means ${formatPercent(rate, "en")}.`,
    id: `Bunganya ${formatPercent(rate, "id")} per tahun, jauh dari lazimnya. Periksa kembali: tanpa tanda %, ${rate} berarti ${formatPercent(rate, "id")}.`,
  });
}

/** The same effective rate i every year, as a fraction: v(t) = (1 + i)^−t. Zero and negative rates work. */
export function constantRate(rate: number): Interest {
  const factor = 1 / (1 + checkRate("interest", rate));
  return {
    description: { model: "constant", title: TITLE, parameters: { rate } },
    constantRate: rate,
    discount: (t) => (1 + rate) ** -checkNumber("t", t),
    yearFactor: () => factor,
    warningsOver: () => (Math.abs(rate) < 0.5 ? [] : [unusual(rate)]),
  };
}
