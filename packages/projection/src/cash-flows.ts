// The whole model: who leaves in each policy month, and what is paid. One policy, a book and the workbook all follow from it.
// Month m runs from m/12 to (m + 1)/12 years after issue, and lies in policy year t.
import type { Policy } from "@cadangan/contracts";
import { inYear, type Assumed } from "./experience";

/** The six kinds of cash flow. The first is income, and the rest outgo. */
export const cashFlowKinds = [
  "premiums",
  "deathClaims",
  "surrenders",
  "survivalBenefits",
  "expenses",
  "commission",
] as const;

/** One of the six kinds of cash flow. */
export type CashFlowKind = (typeof cashFlowKinds)[number];

/** One cash flow of one policy. */
export interface Flow {
  readonly kind: CashFlowKind;
  /** Whom it is for: those in force at the month's start, those who die in it, or those who lapse at its end. */
  readonly on: "inForce" | "deaths" | "lapses";
  readonly at: "start" | "middle" | "end" | "year-end";
  /** What `amount` multiplies. An amount per policy grows with inflation. */
  readonly per: "sumInsured" | "premium" | "policy";
  /** An initial expense. A profit test sets what falls in month 0 apart. */
  readonly initial?: boolean;
  /** It falls in every `every`-th month from issue, before month `until`. */
  readonly every: number;
  readonly until: number;
  amount(t: number, m: number): number;
}

/** The chance that a policy which has survived month j, from 0, of year t lapses at its end. Nobody lapses at maturity. */
export function lapseRate({ lapses, timing }: Assumed, term: number, t: number, j: number): number {
  if (t === term - 1 && j === 11) return 0;
  const w = inYear(lapses, t);
  return timing === "yearly" ? (j === 11 ? w : 0) : 1 - (1 - w) ** (1 / 12);
}

/** The chance of failing in month j, given the chances of lasting from the year's start to its two ends. */
export const deathRate = (toStart: number, toEnd: number): number => (toStart > 0 ? 1 - toEnd / toStart : 1);

/** Every cash flow of a policy. `surrenderValue` is per unit, for a lapse at the end of month m. */
export function cashFlows(
  { contract }: Policy,
  expected: Assumed,
  surrenderValue: ((m: number) => number) | undefined,
): Flow[] {
  const { initial, yearly, paidUp, claim } = expected.expenses;
  const { term, premiumYears, premiumFrequency, benefitTiming } = contract;
  const r = premiumFrequency === "continuous" ? 12 : premiumFrequency;
  const parts = expected.timing === "yearly" ? 1 : 12;

  // When things are paid.
  const onAnniversary = { on: "inForce", at: "start", every: 12, until: 12 * term + 1 } as const;
  const withPremium = { on: "inForce", at: "start", every: 12 / r, until: 12 * premiumYears, per: "premium" } as const;
  const atIssue = { on: "inForce", at: "start", every: 1, until: 1, initial: true } as const;
  const running = { on: "inForce", at: "start", every: 12 / parts, until: 12 * term } as const;
  const onDeath = {
    on: "deaths",
    at: benefitTiming === "end-of-year" ? "year-end" : "middle",
    every: 1,
    until: 12 * term,
  } as const;
  const onLapse = { on: "lapses", at: "end", every: 1, until: 12 * term } as const;

  // What is paid. Each flow is kept only if it can be other than 0.
  const overhead = (t: number): typeof yearly => (t < premiumYears ? yearly : paidUp);
  const flows: [used: unknown, when: Partial<Flow>, kind: CashFlowKind, per: Flow["per"], amount: Flow["amount"]][] = [
    [true, onAnniversary, "survivalBenefits", "sumInsured", (t) => contract.survivalBenefit(t)],
    [true, withPremium, "premiums", "premium", () => 1 / r],
    [
      expected.commission.some(Boolean),
      withPremium,
      "commission",
      "premium",
      (t) => inYear(expected.commission, t) / r,
    ],
    [initial.fixed, atIssue, "expenses", "policy", () => initial.fixed],
    [initial.ofSumInsured, atIssue, "expenses", "sumInsured", () => initial.ofSumInsured],
    [
      initial.ofPremium,
      { ...withPremium, until: 12, initial: true },
      "expenses",
      "premium",
      () => initial.ofPremium / r,
    ],
    [yearly.ofPremium, withPremium, "expenses", "premium", () => yearly.ofPremium / r],
    [yearly.fixed || paidUp.fixed, running, "expenses", "policy", (t) => overhead(t).fixed / parts],
    [
      yearly.ofSumInsured || paidUp.ofSumInsured,
      running,
      "expenses",
      "sumInsured",
      (t) => overhead(t).ofSumInsured / parts,
    ],
    [true, onDeath, "deathClaims", "sumInsured", (t) => contract.deathBenefit(t)],
    [claim, onDeath, "expenses", "policy", (t) => (contract.deathBenefit(t) > 0 ? claim : 0)],
    [surrenderValue, onLapse, "surrenders", "sumInsured", (_, m) => surrenderValue!(m)],
  ];
  return flows
    .filter(([used]) => used)
    .map(
      ([, { on, at, every, until, initial }, kind, per, amount]) =>
        ({ kind, on, at, per, initial, every, until, amount }) as Flow,
    );
}

/** The time, in months from the start of month m, at which a flow of that month is paid. */
export function delayOf(at: Flow["at"], m: number): number {
  return at === "start" ? 0 : at === "middle" ? 0.5 : at === "end" ? 1 : 12 - (m % 12);
}
