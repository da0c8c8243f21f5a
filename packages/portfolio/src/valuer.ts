import {
  contract,
  contractTypes,
  frequencies,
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
import { CadanganError, limits, type Warning } from "@cadangan/core";
import type { Sex } from "@cadangan/files/values";
import { policyYear, reserveOnDay, reserveSchedule, type PolicyYear, type Schedule } from "@cadangan/reserves";
import type { BasisModels } from "@cadangan/scenario";
import type { Elapsed } from "./calendar";
import type { PolicyRecord } from "./record";

/** What policies on the same lives, with the same premium frequency, share. */
interface Group {
  readonly lives: Status;
  /** A whole-life policy, whose yearly factors serve every term. Absent if the table is too short for one. */
  readonly base: Policy | undefined;
  readonly plans: Map<number, Plan>;
}

/** What policies that differ only in their amounts and dates share. */
interface Plan {
  /** Where its figures start in the store. */
  readonly offset: number;
  /** How many policy years are stored. */
  readonly years: number;
  /** By method: whether it fell back, or undefined if its values depend on the amounts and so are not stored. */
  readonly fellBack: readonly (boolean | undefined)[];
  readonly isWhole: boolean;
}

/** Both caches are emptied when full, which bounds memory whatever the book holds. */
const MOST_GROUPS = 20_000;
const STORE_SIZE = 24_000_000;
/** A policy year is stored as its opening value, its closing value and its instalment. */
const FIGURES = 3;

const isSmallWhole = (value: number | undefined): boolean =>
  value === undefined || (Number.isInteger(value) && value >= 0 && value <= limits.term);
const orNone = (value: number | undefined): number => (value === undefined ? 0 : value + 1);

/** Values records with the one engine, and remembers what they share. */
export class Valuer {
  /** For the record last valued, by method: its reserve per unit, and whether the method fell back. */
  readonly reserves: Float64Array;
  readonly fellBack: boolean[];
  private readonly seen = new Map<string, Warning>();
  private longest = 0;
  private readonly groups = new Map<number | string, Group>();
  /** Groups of one life keep their plans for as long as the store lasts, so they are held apart from the many pairs. */
  private readonly singles = new Map<number | string, Group>();
  private readonly store = new Float64Array(STORE_SIZE);
  private used = 0;
  private readonly year = { opening: 0.5, closing: 0.5, instalment: 0.5, instalmentsAYear: 1, floor: false };

  constructor(private readonly basis: BasisModels) {
    this.reserves = new Float64Array(basis.methods.length);
    this.fellBack = basis.methods.map(() => false);
  }

  /** What the mortality and the interest model have to say about the policies so far. */
  get warnings(): Warning[] {
    return [...this.seen.values(), ...this.basis.interest.warningsOver(this.longest)];
  }

  value(record: PolicyRecord, { years: t, days, daysInYear }: Elapsed): void {
    const { methods, benefitTiming } = this.basis;
    const { sumInsured, grossPremium, term, premiumYears, deferral, frequency } = record;
    // Making the contract is what checks the row, so it is made even when its plan is known.
    const terms = contract(record.product, {
      sumInsured,
      grossPremium,
      term,
      premiumYears,
      deferral,
      benefitTiming,
      premiumFrequency: frequency,
    });
    const group = this.groupOf(record);
    // Two lives seldom repeat with the same terms, so storing all their years would not pay.
    const plan = record.sex2 === undefined ? this.planOf(group, terms) : undefined;
    const stored = plan !== undefined && t < plan.years;
    const policy = stored && plan.isWhole ? undefined : this.priced(group, terms);

    for (let k = 0; k < methods.length; k++) {
      const { method } = methods[k]!;
      let year: PolicyYear = this.year;
      if (stored && plan.fellBack[k] !== undefined) {
        const at = plan.offset + (t * methods.length + k) * FIGURES;
        this.year.opening = this.store[at]!;
        this.year.closing = this.store[at + 1]!;
        this.year.instalment = this.store[at + 2]!;
        this.year.instalmentsAYear = frequency === "continuous" ? 1 : frequency;
        this.year.floor = method.floor;
        this.fellBack[k] = plan.fellBack[k]!;
      } else {
        const schedule = reserveSchedule(policy!, method);
        year = policyYear(schedule, t);
        this.fellBack[k] = hasFallenBack(schedule);
      }
      this.reserves[k] = reserveOnDay(year, days, daysInYear);
    }
  }

  private priced({ lives, base }: Group, terms: Contract): Policy {
    const { interest, expenses } = this.basis;
    const policy = base?.withContract(terms) ?? price({ lives, interest, expenses, contract: terms });
    if (interest.constantRate === undefined) this.longest = Math.max(this.longest, policy.lastYear);
    return policy;
  }

  private lifeOf(age: number, sex: Sex, column: string): Life {
    try {
      const made = life(age, this.basis.mortality[sex]);
      for (const one of made.mortality.warningsAt(age))
        if (!this.seen.has(one.code + sex)) this.seen.set(one.code + sex, one);
      return made;
    } catch (error) {
      throw error instanceof CadanganError ? new CadanganError({ ...error, field: column }) : error;
    }
  }

  private groupOf(record: PolicyRecord): Group {
    const { sex, age, sex2, age2, frequency } = record;
    const kind =
      (sex === "male" ? 0 : 1) +
      (sex2 === "male" ? 0 : 2) +
      (record.lastSurvivor ? 4 : 0) +
      8 * frequencies.indexOf(frequency);
    const key = isSmallWhole(age) && isSmallWhole(age2) ? (kind * 256 + age) * 256 + age2 : `${kind} ${age} ${age2}`;
    const groups = sex2 === undefined ? this.singles : this.groups;
    let group = groups.get(key);
    if (!group) {
      const first = this.lifeOf(age, sex, "issue_age");
      const lives =
        sex2 === undefined
          ? first
          : (record.lastSurvivor ? lastSurvivor : jointLife)(first, this.lifeOf(age2, sex2, "issue_age2"));
      if (groups.size === MOST_GROUPS) groups.clear();
      groups.set(key, (group = { lives, base: this.baseFor(lives, frequency), plans: new Map() }));
    }
    return group;
  }

  private baseFor(lives: Status, premiumFrequency: PolicyRecord["frequency"]): Policy | undefined {
    const { interest, expenses, benefitTiming } = this.basis;
    try {
      return price({
        lives,
        interest,
        expenses,
        contract: wholeLife({ sumInsured: 1, benefitTiming, premiumFrequency }),
      });
    } catch (error) {
      if (error instanceof CadanganError) return undefined;
      throw error;
    }
  }

  private planOf(group: Group, terms: Contract): Plan {
    const { term, premiumYears } = terms.terms;
    const key =
      ((contractTypes.indexOf(terms.type) * 256 + terms.deferral) * 256 + orNone(term)) * 256 + orNone(premiumYears);
    return group.plans.get(key) ?? this.storePlan(group, key, this.priced(group, terms));
  }

  private storePlan(group: Group, key: number, policy: Policy): Plan {
    const schedules = this.basis.methods.map(({ method }) => reserveSchedule(policy, method));
    const fellBack = schedules.map((schedule) => (schedule.isProportional ? hasFallenBack(schedule) : undefined));
    // Few policies in force are older than this; those are valued one by one.
    const years = Math.min(policy.lastYear + 1, 40);
    if (this.used + years * schedules.length * FIGURES > STORE_SIZE) {
      for (const { plans } of this.singles.values()) plans.clear();
      this.used = 0;
    }
    const plan = { offset: this.used, years, fellBack, isWhole: !fellBack.includes(undefined) };
    for (let t = 0; t < years; t++) {
      for (let k = 0; k < schedules.length; k++, this.used += FIGURES) {
        if (fellBack[k] === undefined) continue;
        const { opening, closing, instalment } = policyYear(schedules[k]!, t);
        this.store[this.used] = opening;
        this.store[this.used + 1] = closing;
        this.store[this.used + 2] = instalment;
      }
    }
    group.plans.set(key, plan);
    return plan;
  }
}

const hasFallenBack = (schedule: Schedule): boolean => schedule.appliedMethod !== schedule.method.name;
