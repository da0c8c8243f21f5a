import { checkNumber, checkRate, formatPercent, warning, type Parameter, type Warning } from "@cadangan/core";
import { fromYearFactors, type Interest, type InterestDescription, type ShortRate } from "./interest";
import { seededRandom, SEEDS } from "./random";

/** Accepted by every stochastic model. */
export interface PathOption {
  /** Value along the one path drawn with this seed, in place of the expectation. */
  readonly path?: number;
}

/** The parameters of Vasicek and CIR. Rates are instantaneous. */
export interface MeanRevertingParameters extends PathOption {
  readonly r0: number;
  readonly speed: number;
  readonly mean: number;
  readonly sigma: number;
}

export const startParameter: Parameter = {
  kind: "rate",
  example: 0.05,
  label: { en: "Rate today r₀", id: "Suku bunga awal r₀" },
};
export const sigmaParameter = (example: number): Parameter => ({
  kind: "number",
  example,
  label: { en: "Volatility σ", id: "Volatilitas σ" },
});
export const pathParameter: Parameter = {
  kind: "number",
  optional: true,
  example: 1,
  label: { en: "Seed of one path", id: "Seed satu lintasan" },
};

export function meanRevertingParameters(sigma: number): Record<string, Parameter> {
  return {
    r0: startParameter,
    speed: { kind: "number", example: 0.5, label: { en: "Speed of reversion", id: "Laju pembalikan" } },
    mean: { kind: "rate", example: 0.06, label: { en: "Long-run mean", id: "Rata-rata jangka panjang" } },
    sigma: sigmaParameter(sigma),
    path: pathParameter,
  };
}

export function checkMeanReverting(
  { r0, speed, mean, sigma }: MeanRevertingParameters,
  lowestRate: number,
): MeanRevertingParameters {
  return {
    r0: checkRate("r0", r0, { min: lowestRate, max: 1 }),
    speed: checkNumber("speed", speed, { min: 0, max: 100 }),
    mean: checkRate("mean", mean, { min: lowestRate, max: 1 }),
    sigma: checkRate("sigma", sigma, { min: 0, max: 2 }),
  };
}

/** (1 − e^(−rate × t)) / rate, which is t at rate 0. */
export function decay(rate: number, t: number): number {
  return rate * t < 1e-300 ? t : -Math.expm1(-rate * t) / rate;
}

const ABSURD = { high: 0.5, low: -0.1, chance: 0.01 };

function absurdRates(shortRate: ShortRate, years: number): Warning[] {
  for (let t = 1; t <= years; t++) {
    const high = shortRate.quantile(t, 1 - ABSURD.chance) > ABSURD.high;
    if (!high && shortRate.quantile(t, ABSURD.chance) >= ABSURD.low) continue;
    const bound = formatPercent(high ? ABSURD.high : ABSURD.low, "en");
    return [
      warning("absurd-rates", {
        en: `By year ${t} the interest model gives more than a 1% chance of a rate ${high ? "above" : "below"} ${bound}. Its parameters may not suit so long a term.`,
        id: `Pada tahun ke-${t} model bunga memberi peluang lebih dari 1% untuk suku bunga ${high ? "di atas" : "di bawah"} ${bound}. Parameternya mungkin tidak cocok untuk jangka sepanjang ini.`,
      }),
    ];
  }
  return [];
}

/** A stochastic model: its expected yearly factors, or those of one drawn path. */
export function stochasticModel(
  description: InterestDescription,
  expectedFactor: (t: number) => number,
  shortRate: ShortRate,
): Interest {
  const { path } = description;
  if (path === undefined) {
    return fromYearFactors(description, expectedFactor, {
      shortRate,
      warningsOver: (years) => absurdRates(shortRate, years),
    });
  }
  const walk = shortRate.walk(seededRandom(checkNumber("path", path, SEEDS)));
  const singleDraw = warning("single-path", {
    en: `These values follow one random path (seed ${path}); another seed gives other numbers. Remove path to get the expected values.`,
    id: `Nilai ini mengikuti satu lintasan acak (seed ${path}); seed lain memberi angka lain. Hapus path untuk memperoleh nilai harapannya.`,
  });
  return fromYearFactors(description, () => walk.step(), {
    warningsOver: (years) => [singleDraw, ...absurdRates(shortRate, years)],
  });
}
