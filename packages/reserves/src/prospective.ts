import type { Policy, PresentValues } from "@cadangan/contracts";
import type { ValuationPremiums } from "./method";

/** One policy year's money, per unit of sum insured, as a method sees it. */
export interface CashFlows {
  /** Paid at the start of the year: the survival benefit, and expenses if the method has them. */
  readonly atStart: number;
  /** Paid if the status fails in the year, with the claim expense if the method has it. */
  readonly onDeath: number;
  /** The year's valuation premium, less the expenses that go with it if the method has them. */
  readonly premium: number;
}

export function cashFlows(policy: Policy, premiums: ValuationPremiums, t: number): CashFlows {
  const { contract, premiumYears, unitExpenses: expenses } = policy;
  const atStart = contract.survivalBenefit(t);
  const onDeath = contract.deathBenefit(t);
  const premium =
    t >= premiumYears ? 0 : t === 0 ? premiums.firstYear : t < premiums.years ? premiums.renewal : premiums.level;
  if (!premiums.withExpenses || t >= contract.term) return { atStart, onDeath, premium };
  return {
    atStart: atStart + (t === 0 ? expenses.initial : 0) + (t < premiumYears ? expenses.yearly : expenses.paidUp),
    onDeath: onDeath && onDeath + expenses.claim,
    premium: premium * (1 - expenses.yearlyOfPremium - (t === 0 ? expenses.initialOfPremium : 0)),
  };
}

/** The value at t of the valuation premiums still to come, less the expenses that go with them. */
export function premiumValue(policy: Policy, premiums: ValuationPremiums, values: PresentValues, t: number): number {
  const { firstYear, renewal, level, years } = premiums;
  let value = level * values.annuity(t, policy.premiumYears);
  if (t < years && renewal !== level) value += (renewal - level) * values.annuity(t, years);
  if (t === 0) value += (firstYear - renewal) * values.factors.instalments(0);
  if (!premiums.withExpenses) return value;
  const { yearlyOfPremium, initialOfPremium } = policy.unitExpenses;
  return value * (1 - yearlyOfPremium) - (t === 0 ? initialOfPremium * firstYear * values.factors.instalments(0) : 0);
}

/** V(t) = outgo to come − premiums to come, per unit and unfloored, on the policy's own present values or others. */
export function prospectiveReserve(
  policy: Policy,
  premiums: ValuationPremiums,
  values: PresentValues,
  t: number,
): number {
  const outgo = values.benefits(t) + (premiums.withExpenses ? policy.expenseValue(t, values) : 0);
  const reserve = outgo - premiumValue(policy, premiums, values, t);
  // What is 0 on paper, such as V(0), comes out as the rounding of the two sides.
  return Math.abs(reserve) < 1e-13 * (outgo + Math.abs(premiums.allowance)) ? 0 : reserve;
}
