import { CadanganError, checkRate } from "@cadangan/core";
import { fromYearFactors, type Interest, type InterestDefinition } from "../interest";

function checkRates(rates: readonly number[]): number[] {
  if (Array.isArray(rates) && rates.length > 0) return Array.from(rates, (rate, k) => checkRate(`rates[${k}]`, rate));
  throw new CadanganError({
    code: "missing",
    field: "rates",
    value: rates,
    problem: { en: "There are no rates.", id: "Belum ada suku bunga." },
    cure: {
      en: "List one for each year, such as [0.05, 0.055].",
      id: "Tuliskan satu untuk tiap tahun, misalnya [0.05, 0.055].",
    },
  });
}

/** The rates earned in years 1, 2, and so on. The last repeats. */
export function yearlyRates(given: readonly number[]): Interest {
  const rates = checkRates(given);
  const description = { model: yearlyModel.name, title: yearlyModel.title, parameters: { rates } };
  return fromYearFactors(description, (t) => 1 / (1 + rates[Math.min(t, rates.length - 1)]!));
}

/** Spot rates for maturities 1, 2, and so on: v(t) = (1 + r_t)^−t. The last forward rate repeats. */
export function spotRates(given: readonly number[]): Interest {
  const rates = checkRates(given);
  const discount = (t: number): number => (t === 0 ? 1 : (1 + rates[t - 1]!) ** -t);
  return fromYearFactors({ model: spotModel.name, title: spotModel.title, parameters: { rates } }, (t) => {
    const year = Math.min(t, rates.length - 1);
    return discount(year + 1) / discount(year);
  });
}

export const yearlyModel: InterestDefinition = {
  name: "yearly",
  title: { en: "Rates by year", id: "Suku bunga per tahun" },
  parameters: {
    rates: {
      kind: "rates",
      example: [0.05, 0.055, 0.06],
      label: { en: "Rates in years 1, 2, …", id: "Suku bunga tahun 1, 2, …" },
    },
  },
  create: ({ rates }: { rates: number[] }) => yearlyRates(rates),
};

export const spotModel: InterestDefinition = {
  name: "spot",
  title: { en: "Spot rates", id: "Suku bunga spot" },
  parameters: {
    rates: {
      kind: "rates",
      example: [0.05, 0.055, 0.06],
      label: { en: "Rates for maturities 1, 2, …", id: "Suku bunga tenor 1, 2, …" },
    },
  },
  create: ({ rates }: { rates: number[] }) => spotRates(rates),
};
