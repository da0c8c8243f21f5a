import {
  contract,
  jointLife,
  lastSurvivor,
  life,
  price,
  wholeLife,
  type Contract,
  type Life,
  type Policy,
  type Status,
} from "@cadangan/contracts";
import { CadanganError, type Amount, type Warning } from "@cadangan/core";
import type { Sex } from "@cadangan/files/values";
import { policyYear, reserveOnDay, reserveSchedule, type Schedule } from "@cadangan/reserves";
import type { BasisModels } from "@cadangan/scenario";
import type { Elapsed } from "./calendar";
import type { PolicyRecord } from "./record";

const sameLives = (a: PolicyRecord, b: PolicyRecord): boolean =>
  a.age === b.age &&
  a.age2 === b.age2 &&
  a.sex === b.sex &&
  a.sex2 === b.sex2 &&
  a.lastSurvivor === b.lastSurvivor &&
  a.frequency === b.frequency;

/**
 * Values policies with the one engine. It keeps only the last lives and the last plan, so policies should come with their like:
 * those on the same lives share their yearly factors, and those on the same plan share their schedules per unit.
 */
export class Valuer {
  /** By method: the reserve per unit of the policy last valued. */
  readonly reserves: Float64Array;
  /** By method: how many of the policies valued so far are in force and fell back. */
  readonly fallBacks: number[];
  private readonly fellBack: Uint8Array;
  private readonly seen = new Map<string, Warning>();
  private longest = 0;
  /** Lives at whole ages, each of which remembers its survival within every year. */
  private readonly lives: Record<Sex, Life[]> = { male: [], female: [] };
  /** `base` is a whole-life policy, whose factors serve every term. A short table has none. */
  private group: { record: PolicyRecord; lives: Status; base: Policy | undefined } | undefined;
  private plan: { policy: Policy; schedules: Schedule[]; proportional: boolean[] } | undefined;

  constructor(private readonly basis: BasisModels) {
    this.reserves = new Float64Array(basis.methods.length);
    this.fallBacks = new Array<number>(basis.methods.length).fill(0);
    this.fellBack = new Uint8Array(basis.methods.length);
  }

  /** What the mortality and the interest model have to say about the policies so far. */
  get warnings(): Warning[] {
    return [
      ...new Map([...this.seen.values()].map((one) => [one.message, one])).values(),
      ...this.basis.interest.warningsOver(this.longest),
    ];
  }

  /** Takes up a record's plan: its lives and its contract, apart from the amounts. */
  takeUp(record: PolicyRecord): void {
    const { interest, expenses, methods } = this.basis;
    const terms = this.contractFor(record);
    if (!this.group || !sameLives(this.group.record, record)) this.group = this.groupFor(record);
    const { lives, base } = this.group;
    const policy = base?.withContract(terms) ?? price({ lives, interest, expenses, contract: terms });
    if (interest.constantRate === undefined) this.longest = Math.max(this.longest, policy.lastYear);
    const schedules = methods.map(({ method }) => reserveSchedule(policy, method));
    this.plan = { policy, schedules, proportional: [] };
  }

  /** Values a policy on the plan taken up. */
  value(sumInsured: Amount, grossPremium: Amount | undefined, { years, days, daysInYear }: Elapsed): void {
    const { policy, schedules, proportional } = this.plan!;
    const { type, terms } = policy.contract;
    let own = terms.sumInsured === sumInsured && terms.grossPremium === grossPremium ? policy : undefined;
    for (let k = 0; k < schedules.length; k++) {
      let schedule = schedules[k]!;
      if (own !== policy && !(proportional[k] ??= schedule.isProportional)) {
        own ??= policy.withContract(contract(type, { ...terms, sumInsured, grossPremium }));
        schedule = reserveSchedule(own, schedule.method);
      }
      this.reserves[k] = reserveOnDay(policyYear(schedule, years), days, daysInYear);
      this.fellBack[k] = schedule.appliedMethod === schedule.method.name ? 0 : 1;
    }
    // Counted last, since a later method may still refuse the policy.
    if (years < (terms.term ?? Infinity))
      for (let k = 0; k < schedules.length; k++) this.fallBacks[k]! += this.fellBack[k]!;
  }

  private contractFor({
    product,
    sumInsured,
    grossPremium,
    term,
    premiumYears,
    deferral,
    frequency,
  }: PolicyRecord): Contract {
    return contract(product, {
      sumInsured,
      grossPremium,
      term,
      premiumYears,
      deferral,
      benefitTiming: this.basis.benefitTiming,
      premiumFrequency: frequency,
    });
  }

  private lifeOf(age: number, sex: Sex, column: string): Life {
    const known = this.lives[sex][age];
    if (known) return known;
    try {
      const made = life(age, this.basis.mortality[sex]);
      if (Number.isInteger(age)) this.lives[sex][age] = made;
      for (const one of made.mortality.warningsAt(age))
        if (!this.seen.has(one.code + sex)) this.seen.set(one.code + sex, one);
      return made;
    } catch (error) {
      throw error instanceof CadanganError ? new CadanganError({ ...error, field: column }) : error;
    }
  }

  private groupFor(record: PolicyRecord): NonNullable<Valuer["group"]> {
    const { interest, expenses, benefitTiming } = this.basis;
    const first = this.lifeOf(record.age, record.sex, "issue_age");
    const lives =
      record.sex2 === undefined
        ? first
        : (record.lastSurvivor ? lastSurvivor : jointLife)(first, this.lifeOf(record.age2, record.sex2, "issue_age2"));
    try {
      return {
        record,
        lives,
        base: price({
          lives,
          interest,
          expenses,
          contract: wholeLife({ sumInsured: 1, benefitTiming, premiumFrequency: record.frequency }),
        }),
      };
    } catch (error) {
      if (error instanceof CadanganError) return { record, lives, base: undefined };
      throw error;
    }
  }
}
