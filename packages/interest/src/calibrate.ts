import { CadanganError, checkChoice, warning, type Warning } from "@cadangan/core";
import { equalSteps, type DatedRate, type Steps } from "./history";

/** The models that can be fitted to a history. */
export const calibrationModels = ["rendleman-bartter", "vasicek", "cir"] as const;

/** A rate model fitted to a history. */
export interface Calibration {
  readonly model: (typeof calibrationModels)[number];
  /** Ready for a scenario. `r0` is the last rate. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly standardErrors: Readonly<Record<string, number>>;
  readonly observations: number;
  readonly from: string;
  readonly to: string;
  /** The years between observations. */
  readonly spacing: number;
  /** For CIR: whether 2 × speed × mean ≥ σ², so that the rate never touches 0. */
  readonly feller?: boolean;
  readonly warnings: readonly Warning[];
}

type Estimate = Pick<Calibration, "parameters" | "standardErrors" | "feller">;
type Move = Steps["moves"][number];

const total = (moves: readonly Move[], of: (move: Move) => number): number =>
  moves.reduce((sum, move) => sum + of(move), 0);

function lognormal({ moves, spacing }: Steps): Estimate {
  const n = moves.length;
  const meanChange = total(moves, ({ from, to }) => Math.log(to / from)) / n;
  const variance = total(moves, ({ from, to }) => (Math.log(to / from) - meanChange) ** 2) / (n * spacing);
  return {
    parameters: { mu: meanChange / spacing + variance / 2, sigma: Math.sqrt(variance) },
    standardErrors: {
      mu: Math.sqrt(variance / (n * spacing) + variance ** 2 / (2 * n)),
      sigma: Math.sqrt(variance / (2 * n)),
    },
  };
}

function notReverting(seen: string, value: number): CadanganError {
  return new CadanganError({
    code: "not-mean-reverting",
    value,
    problem: {
      en: `These rates do not return to a mean that the model can hold: ${seen}.`,
      id: `Suku bunga ini tidak kembali ke rata-rata yang dapat dimodelkan: ${seen}.`,
    },
    cure: {
      en: "Try a longer range of dates, or rendleman-bartter.",
      id: "Coba rentang tanggal yang lebih panjang, atau rendleman-bartter.",
    },
  });
}

/** Regresses each rate on the one before, weighted by 1/r for CIR. Standard errors are by the delta method. */
function meanReverting({ moves, spacing }: Steps, isCir: boolean): Estimate {
  const n = moves.length;
  const weighted = (of: (move: Move) => number): number => total(moves, (move) => of(move) / (isCir ? move.from : 1));
  const weight = weighted(() => 1);
  const [before, after] = [weighted(({ from }) => from) / weight, weighted(({ to }) => to) / weight];
  const spread = weighted(({ from }) => (from - before) ** 2);
  const phi = spread > 1e-24 ? weighted(({ from, to }) => (from - before) * (to - after)) / spread : 1;
  if (!(phi > 0 && phi < 1 - 1e-12)) throw notReverting(`phi = ${phi.toPrecision(6)} (0 < phi < 1)`, phi);

  const intercept = after - phi * before;
  const speed = -Math.log(phi) / spacing;
  const mean = intercept / (1 - phi);
  if (isCir && mean <= 0) throw notReverting(`mean = ${mean.toPrecision(6)} (mean > 0)`, mean);
  const squaredError = ({ from, to }: Move): number => (to - intercept - phi * from) ** 2;
  // The variance of one step when σ = 1.
  const unitVariance = ({ from }: Move): number =>
    isCir ? (from * phi * (1 - phi) + (mean * (1 - phi) ** 2) / 2) / speed : (1 - phi ** 2) / (2 * speed);
  const sigma = Math.sqrt(total(moves, (move) => squaredError(move) / unitVariance(move)) / n);

  const noise = weighted(squaredError) / n;
  const standardErrors = {
    speed: Math.sqrt(noise / spread) / (phi * spacing),
    mean: Math.sqrt(noise * (1 / weight + (mean - before) ** 2 / spread)) / (1 - phi),
    sigma: sigma / Math.sqrt(2 * n),
  };
  return {
    parameters: { speed, mean, sigma },
    standardErrors,
    ...(isCir && { feller: 2 * speed * mean >= sigma ** 2 }),
  };
}

/** Fits a rate model to a dated history in any order. The spacing is taken from the dates. */
export function calibrate(history: readonly DatedRate[], model: Calibration["model"]): Calibration {
  checkChoice("model", model, calibrationModels);
  const steps = equalSteps(history);
  const { observations, spacing } = steps;
  const notPositive = model === "vasicek" ? undefined : observations.find(({ rate }) => rate <= 0);
  if (notPositive) {
    throw new CadanganError({
      code: "rate-not-positive",
      field: notPositive.date,
      value: notPositive.rate,
      problem: {
        en: `The rate is ${notPositive.rate}, but ${model} needs rates above 0.`,
        id: `Suku bunganya ${notPositive.rate}, padahal ${model} memerlukan suku bunga di atas 0.`,
      },
      cure: {
        en: "Leave this date out of the range, or use vasicek.",
        id: "Keluarkan tanggal ini dari rentang, atau gunakan vasicek.",
      },
    });
  }
  const estimate = model === "rendleman-bartter" ? lognormal(steps) : meanReverting(steps, model === "cir");
  const warnings = [...steps.warnings];
  if (observations.length < 30) {
    warnings.push(
      warning("short-history", {
        en: `Only ${observations.length} rates were used, so the estimates are rough.`,
        id: `Hanya ${observations.length} suku bunga yang dipakai, sehingga taksirannya kasar.`,
      }),
    );
  }
  const last = observations.at(-1)!;
  return {
    model,
    ...estimate,
    parameters: { r0: last.rate, ...estimate.parameters },
    observations: observations.length,
    from: observations[0]!.date,
    to: last.date,
    spacing,
    warnings,
  };
}
