import { CadanganError, integrate, Money } from "@cadangan/core";
import type { Schedule } from "./schedule";

/** The exact variance of the insurer's loss at issue. */
export interface LossVariance {
  readonly variance: Money;
  readonly stdDev: Money;
  /** Each policy year's part, from t = 0. The parts are uncorrelated (Hattendorff), so they sum to the variance. */
  readonly byYear: readonly Money[];
}

/** The variance at t of what year t costs, with V(t+1) as the cost of surviving it. */
function varianceOfYear(schedule: Schedule, t: number): number {
  const { lives, contract, values } = schedule.policy;
  const { atStart, onDeath, premium } = schedule.cashFlows(t);
  const [v, p] = [values.factors.discount(t), values.factors.survival(t)];
  const force = -Math.log(v);
  const atDeath = contract.benefitTiming === "moment-of-death";
  const continuous = contract.premiumFrequency === "continuous";
  const parts = contract.premiumFrequency === "continuous" ? 1 : contract.premiumFrequency;
  const expected = schedule.unitReserve(t) - atStart;
  const failedBy = (s: number): number => 1 - lives.survival(t, s);

  let instalmentsPaid = 0;
  const paidBy = (s: number): number =>
    premium * (!continuous ? instalmentsPaid : force === 0 ? s : -Math.expm1(-force * s) / force);
  // The surprise if the status fails at s, and its slope between instalments, over v^s.
  const surprise = (s: number): number => onDeath * (atDeath ? v ** s : v) - paidBy(s) - expected;
  const slope = -(atDeath ? force * onDeath : 0) - (continuous ? premium : 0);

  let variance = 0;
  for (let k = 0; k < parts; k++) {
    const [from, to] = [k / parts, (k + 1) / parts];
    instalmentsPaid += v ** from / parts;
    // ∫ surprise² dF, by parts.
    variance += surprise(to) ** 2 * failedBy(to) - surprise(from) ** 2 * failedBy(from);
    if (slope !== 0) variance -= integrate((s) => 2 * surprise(s) * slope * v ** s * failedBy(s), from, to);
  }
  return p === 0 ? variance : variance + p * (v * schedule.unitReserve(t + 1) - paidBy(1) - expected) ** 2;
}

/** The exact variance of the loss at a schedule's premiums, and its split by year. Interest must not be random. */
export function lossVariance(schedule: Schedule): LossVariance {
  const { interest, values, sumInsured } = schedule.policy;
  if (interest.shortRate) {
    throw new CadanganError({
      code: "needs-known-interest",
      field: "interest",
      value: interest.description.model,
      problem: {
        en: `The variance is exact only when interest is not random, and ${interest.description.model} is.`,
        id: `Variansi hanya eksak jika bunga tidak acak, sedangkan ${interest.description.model} acak.`,
      },
      cure: { en: "Use simulate.", id: "Gunakan simulate." },
    });
  }
  const { factors } = values;
  let weight = 1;
  const parts = Array.from({ length: factors.end }, (_, t) => {
    const part = weight * Math.max(0, varianceOfYear(schedule, t));
    weight *= factors.discount(t) ** 2 * factors.survival(t);
    return part;
  });
  const total = parts.reduce((sum, part) => sum + part, 0);
  // At negative interest the mean can converge while the variance does not.
  if (!Number.isFinite(total) || (values.lastTime < factors.end && weight > 1e-9 * Math.max(total, 1))) {
    throw new CadanganError({
      code: "diverges",
      field: "interest",
      value: interest.description.parameters,
      problem: {
        en: "The variance of the loss does not converge at this interest.",
        id: "Variansi kerugian tidak konvergen pada bunga ini.",
      },
      cure: {
        en: "Use higher interest, or a fixed term.",
        id: "Gunakan bunga yang lebih tinggi, atau jangka waktu tertentu.",
      },
    });
  }
  const squared = (perUnit: number): Money => new Money(perUnit).times(sumInsured.pow(2)).toSignificantDigits(15);
  return { variance: squared(total), stdDev: schedule.policy.money(Math.sqrt(total)), byYear: parts.map(squared) };
}
