import { CadanganError, integrate } from "@cadangan/core";
import type { Interest } from "@cadangan/interest";
import type { Benefits } from "./contract";
import type { Status } from "./status";

/** Lives and interest reduced to four numbers a policy year, each given that the status is in force at its start. */
export interface YearFactors {
  /** The factors cover the years from `start` up to, but not including, `end`. */
  readonly start: number;
  readonly end: number;
  /** p: the chance of lasting the year. */
  survival(t: number): number;
  /** v(t+1) / v(t) */
  discount(t: number): number;
  /** The value at t of 1 paid if the status fails in the year. */
  insurance(t: number): number;
  /** The value at t of the year's instalments of a premium of 1 a year. */
  instalments(t: number): number;
}

/** An endless tail is followed until what is left weighs less than this. */
const NEGLIGIBLE = 1e-16;
const LONGEST_TAIL = 100_000;
/** Each further year of a stochastic model costs more than the last. */
const LONGEST_STOCHASTIC_TAIL = 10_000;

/** The fractions of year t at which survival has a kink, with 0 and 1. */
function smoothPieces(status: Status, t: number): number[] {
  const cuts = [0, 1];
  for (const { age, mortality } of status.lives) {
    const cut = mortality.rates ? 1 - ((age - mortality.firstAge) % 1) : mortality.limitingAge - age - t;
    if (cut > 0 && cut < 1) cuts.push(cut);
  }
  // Under a huge force, everything happens before the first point that the quadrature would look at.
  for (let cut = 1 / 16; cut > 1e-12 && status.survival(t, cut) < 0.01; cut /= 16) cuts.push(cut);
  return cuts.sort((a, b) => a - b);
}

/** ∫ v^s q(s) ds over year t, where q(s) is the chance of failing by s. It gives both Ā and ā for the year. */
function discountedFailure(status: Status, t: number, force: number): number {
  const cuts = smoothPieces(status, t);
  const f = (s: number): number => Math.exp(-force * s) * (1 - status.survival(t, s));
  let sum = 0;
  for (let k = 1; k < cuts.length; k++) sum += integrate(f, cuts[k - 1]!, cuts[k]!);
  return sum;
}

function noLimit(interest: Interest): CadanganError {
  const given = Object.entries(interest.description.parameters).map(([name, value]) => `${name} = ${String(value)}`);
  return new CadanganError({
    code: "diverges",
    field: "interest",
    value: interest.description.parameters,
    problem: {
      en: `The value does not converge: with ${given.join(", ")}, interest and deaths together do not shrink later payments enough.`,
      id: `Nilainya tidak konvergen: dengan ${given.join(", ")}, bunga dan kematian tidak cukup mengecilkan pembayaran di kemudian hari.`,
    },
    cure: {
      en: "Use higher interest, a smaller sigma, heavier mortality or a shorter term.",
      id: "Gunakan bunga yang lebih tinggi, sigma yang lebih kecil, mortalitas yang lebih berat, atau jangka yang lebih pendek.",
    },
  });
}

/** Survival by year, to the end of the term, of the status, or of the part of an endless tail that matters. */
function survivalByYear(status: Status, interest: Interest, term: number, start: number, exactUntil: number): number[] {
  const end = Math.min(term, status.lifespan);
  const longest = interest.shortRate ? LONGEST_STOCHASTIC_TAIL : LONGEST_TAIL;
  const survival: number[] = [];
  for (let t = start, weight = 1, tail = 1; t < end && tail > NEGLIGIBLE; t++) {
    const p = status.survival(t, 1);
    survival.push(p);
    if (p === 0) break;
    const factor = p * interest.yearFactor(t - start);
    weight *= factor;
    if (end === Infinity && t >= exactUntil) tail *= factor;
    if (weight > 1e30 || tail > 1e30 || t > longest) throw noLimit(interest);
  }
  return survival;
}

export class Factors implements YearFactors {
  readonly end: number;
  private readonly lasts: readonly number[];
  private readonly atDeath: number[] | undefined;
  private readonly byInstalment: number[] | undefined;

  /** `interest` counts its years from `start`. Values are good at every time up to `exactUntil`. */
  constructor(
    status: Status,
    private readonly interest: Interest,
    { term, benefitTiming, premiumFrequency }: Benefits,
    readonly start: number,
    exactUntil: number,
  ) {
    this.lasts = survivalByYear(status, interest, term, start, exactUntil);
    this.end = start + this.lasts.length;
    this.atDeath = benefitTiming === "moment-of-death" ? [] : undefined;
    this.byInstalment = premiumFrequency === 1 ? undefined : [];
    if (this.atDeath || this.byInstalment) this.fillWithinYears(status, premiumFrequency);
  }

  private fillWithinYears(status: Status, frequency: Benefits["premiumFrequency"]): void {
    for (let t = this.start; t < this.end; t++) {
      const v = this.discount(t);
      const force = -Math.log(v);
      const failure = this.atDeath || frequency === "continuous" ? discountedFailure(status, t, force) : 0;
      this.atDeath?.push(v * (1 - this.survival(t)) + force * failure);
      if (frequency === "continuous")
        this.byInstalment?.push((force === 0 ? 1 : -Math.expm1(-force) / force) - failure);
      else if (frequency > 1) {
        const step = Math.exp(-force / frequency);
        let sum = 1;
        for (let k = 1, discount = step; k < frequency; k++, discount *= step)
          sum += discount * status.survival(t, k / frequency);
        this.byInstalment?.push(sum / frequency);
      }
    }
  }

  survival(t: number): number {
    return this.lasts[t - this.start]!;
  }

  discount(t: number): number {
    return this.interest.yearFactor(t - this.start);
  }

  insurance(t: number): number {
    return this.atDeath ? this.atDeath[t - this.start]! : this.discount(t) * (1 - this.survival(t));
  }

  instalments(t: number): number {
    return this.byInstalment ? this.byInstalment[t - this.start]! : 1;
  }
}
