import { limits } from "@cadangan/core";
import type { Interest } from "@cadangan/interest";
import type { Benefits } from "./contract";
import type { Status } from "./status";
import { Factors, type YearFactors } from "./year-factors";

/** Values at each time t, per unit, given that the status is then in force. */
export interface PresentValues {
  readonly factors: YearFactors;
  /** The last time at which the status can be in force under the contract, or the end of a cut tail. */
  readonly lastTime: number;
  /** B(t): the benefits from t on. */
  benefits(t: number): number;
  /** a(t, k): a premium of 1 a year from t until time k, in the contract's instalments. */
  annuity(t: number, until: number): number;
  /** 1 at the start of each year from t until time k. */
  yearlyAnnuity(t: number, until: number): number;
  /** tEx: the value at time `from`, by default the start, of 1 paid at t if the status is then in force. */
  pureEndowment(t: number, from?: number): number;
  /** 1 with each death benefit from t on. */
  claims(t: number): number;
}

const ONE_A_YEAR = { survivalBenefit: (): number => 1, deathBenefit: (): number => 0 };

/** Each column is worked out when first asked for. */
export class Columns implements PresentValues {
  readonly lastTime: number;
  private readonly benefitColumn: number[];
  private annuityColumns: (number[] | undefined)[] | undefined;
  private yearlyColumns: (number[] | undefined)[] | undefined;
  private claimColumn: number[] | undefined;
  // Most callers ask for one annuity only, which then needs no list.
  private firstAnnuity: number[] | undefined;

  constructor(
    readonly factors: Factors,
    private readonly paid: Benefits,
    /** Values on the same factors for a longer term, whose annuities these share. */
    private readonly longer?: Columns,
  ) {
    const { end } = factors;
    this.lastTime = end === paid.term && (end === factors.start || factors.survival(end - 1) > 0) ? end : end - 1;
    this.benefitColumn = factors.backward(end, paid.survivalBenefit(end), paid, 0);
  }

  /** Other benefits with the same timing and frequency, for no longer a term. */
  revalued(benefits: Benefits): Columns {
    return new Columns(this.factors.until(benefits.term), benefits, this.longer ?? this);
  }

  benefits(t: number): number {
    return this.benefitColumn[t]!;
  }

  annuity(t: number, until: number): number {
    const end = Math.min(until, this.factors.end);
    if (t >= end) return 0;
    if (this.longer) return this.longer.annuity(t, end);
    const first = (this.firstAnnuity ??= this.annuityColumn(end));
    return (first.length === end + 1 ? first : ((this.annuityColumns ??= [])[end] ??= this.annuityColumn(end)))[t]!;
  }

  private annuityColumn(end: number): number[] {
    return this.factors.backward(end, 0, undefined, 1);
  }

  yearlyAnnuity(t: number, until: number): number {
    const end = Math.min(until, this.factors.end);
    if (t >= end) return 0;
    return (
      this.longer?.yearlyAnnuity(t, end) ??
      ((this.yearlyColumns ??= [])[end] ??= this.factors.backward(end, 0, ONE_A_YEAR, 0))[t]!
    );
  }

  pureEndowment(t: number, from = this.factors.start): number {
    let value = 1;
    for (let year = from; year < t; year++) value *= this.factors.discount(year) * this.factors.survival(year);
    return value;
  }

  claims(t: number): number {
    const { factors, paid } = this;
    this.claimColumn ??= factors.backward(
      factors.end,
      0,
      { survivalBenefit: () => 0, deathBenefit: (year) => Math.sign(paid.deathBenefit(year)) },
      0,
    );
    return this.claimColumn[t]!;
  }
}

export function columnsFor(status: Status, interest: Interest, benefits: Benefits, restartAt?: number): Columns {
  const exactUntil = restartAt === undefined ? limits.term + 1 : Math.max(restartAt, benefits.steadyFrom);
  return new Columns(Factors.of(status, interest, benefits, restartAt ?? 0, exactUntil), benefits);
}

/**
 * Values a contract's benefits on a status. With `restartAt`, the interest model's year 0 is that policy year,
 * and only the values at that time are meant to be read.
 */
export const presentValues: (
  status: Status,
  interest: Interest,
  benefits: Benefits,
  restartAt?: number,
) => PresentValues = columnsFor;
