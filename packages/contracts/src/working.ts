import type { Money } from "@cadangan/core";
import type { UnitExpenses } from "./expenses";
import type { PresentValues } from "./present-values";

/**
 * A policy's working, per unit of sum insured. It is for those who write a reserve method or a report;
 * to value a policy, the rest of `Policy` is enough.
 */
export interface PolicyWorking {
  /** The present values of its benefits and premiums at each time. */
  readonly values: PresentValues;
  /** A whole-life policy of 1 on the same lives, with the same timing and frequency. */
  readonly wholeLifeValues: PresentValues;
  readonly unitExpenses: UnitExpenses;
  readonly unitNetPremium: number;
  /** G, which pays for benefits and expenses. */
  readonly unitEquivalencePremium: number;
  /** The contract's own gross premium, else G. */
  readonly unitGrossPremium: number;
  /** The value at t of the expenses that do not depend on the premium, on these or other present values. */
  expenseValue(t: number, values?: PresentValues): number;
  /** Turns a value per unit into money. */
  money(perUnit: number): Money;
}
