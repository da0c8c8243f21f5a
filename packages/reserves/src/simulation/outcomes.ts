import type { Schedule } from "../schedule";

/**
 * A present value on any interest path: `early` × D(t) + `late` × D(t+1), where D is the path's discount factor.
 * A payment at s within the year is discounted by f^s ((1 − s) D(t) + s D(t+1) / f), with f = v(t+1)/v(t).
 * That is log-linear interpolation to first order, and its mean is exactly the engine's v(t + s), so it adds no bias.
 */
export interface Weights {
  early: number;
  late: number;
}

/** Failing in one part of one policy year. */
export interface Outcome {
  readonly year: number;
  /** Seen from issue. */
  readonly chance: number;
  readonly benefit: Weights;
  /** The benefit and claim expense, less the part of the year's premium that was paid. */
  readonly loss: Weights;
}

/** What a policy year holds, per unit of sum insured. */
export interface Year {
  /** The chance of being in force at its start. */
  readonly inForce: number;
  readonly survivalBenefit: number;
  readonly atStart: number;
  /** The whole year's premium. */
  readonly premium: Weights;
  readonly outcomes: readonly Outcome[];
}

/** Continuous time is cut this finely; it is a multiple of every premium frequency. */
const SLICES = 120;
/** Later years that weigh less than this are left out. */
const NEGLIGIBLE = 1e-14;

const add = (to: Weights, from: Weights, scale: number): void => {
  to.early += scale * from.early;
  to.late += scale * from.late;
};

/** The outcomes of year t: `parts` equal parts, each holding the mean of its slices. */
function yearOf(schedule: Schedule, t: number, inForce: number, slices: number, parts: number): Year {
  const { lives, contract, values } = schedule.policy;
  const { premiumFrequency: frequency, benefitTiming } = contract;
  const { atStart, onDeath, premium: yearly } = schedule.cashFlows(t);
  const f = values.factors.discount(t);
  const at = (s: number): Weights => ({ early: (1 - s) * f ** s, late: s * f ** (s - 1) });
  const premium = { early: 0, late: 0 };
  const outcomes: Outcome[] = [];

  for (let part = 0, slice = 0, alive = 1; part < parts; part++) {
    const [benefit, loss] = [
      { early: 0, late: 0 },
      { early: 0, late: 0 },
    ];
    const failing = alive - lives.survival(t, (part + 1) / parts);
    for (; slice < ((part + 1) * slices) / parts; slice++) {
      if (frequency === "continuous") add(premium, at((slice + 0.25) / slices), yearly / slices / 2);
      else if ((slice * frequency) % slices === 0) add(premium, at(slice / slices), yearly / frequency);
      const later = lives.survival(t, (slice + 1) / slices);
      const share = failing > 0 ? (alive - later) / failing : 0;
      const paid = at(benefitTiming === "moment-of-death" ? (slice + 0.5) / slices : 1);
      add(benefit, paid, share * contract.deathBenefit(t));
      add(loss, paid, share * onDeath);
      add(loss, premium, -share);
      if (frequency === "continuous") add(premium, at((slice + 0.75) / slices), yearly / slices / 2);
      alive = later;
    }
    if (failing > 0) outcomes.push({ year: t, chance: inForce * failing, benefit, loss });
  }
  return { inForce, survivalBenefit: contract.survivalBenefit(t), atStart, premium, outcomes };
}

/** Every policy year that matters, then the end, which holds the maturity benefit. `coarse` suits a large block. */
export function policyYears(schedule: Schedule, coarse: boolean): Year[] {
  const { contract, values } = schedule.policy;
  const { factors } = values;
  const frequency = contract.premiumFrequency;
  const slices = frequency === "continuous" || contract.benefitTiming === "moment-of-death" ? SLICES : frequency;
  const parts = coarse && slices === SLICES ? (frequency === 12 ? 12 : 4) : slices;
  const years: Year[] = [];
  let [t, inForce, weight] = [0, 1, 1];
  for (; t < factors.end && (weight > NEGLIGIBLE || t < contract.steadyFrom); t++) {
    years.push(yearOf(schedule, t, inForce, slices, parts));
    inForce *= factors.survival(t);
    weight *= factors.survival(t) * factors.discount(t);
  }
  const due = contract.survivalBenefit(t);
  return [...years, { inForce, survivalBenefit: due, atStart: due, premium: { early: 0, late: 0 }, outcomes: [] }];
}
