import type { Policy } from "@cadangan/contracts";
import type { Definition, Parameter, Text } from "@cadangan/core";
import type { Formula } from "./formula";

/** Accepted by every method. */
export interface MethodOptions {
  /** Report max(0, V). The default for Commissioners alone. */
  readonly floor?: boolean;
}

/** An allowance E, taken in the first year and paid back by time k. */
export interface Allowance {
  /** The name of the method whose formula this is. */
  readonly method: string;
  /** E */
  readonly amount: Formula;
  /** k */
  readonly years: number;
}

/** A condition for a method, and what a policy that fails it gets. */
export interface EligibilityTest {
  readonly left: Formula;
  readonly relation: "<" | ">";
  readonly right: Formula;
  readonly otherwise: Allowance;
}

/** How a modified method arrived at its allowance. */
export interface Working {
  /** The method's own formula. */
  readonly own: Allowance;
  /** In order: the first that fails decides the fall-back. */
  readonly tests: readonly (EligibilityTest & { readonly passed: boolean })[];
  readonly forced: boolean;
  readonly applied: Allowance;
}

/** The premiums that a reserve assumes, per unit of sum insured and as yearly totals. */
export interface ValuationPremiums {
  readonly appliedMethod: string;
  /** E */
  readonly allowance: number;
  /** k */
  readonly years: number;
  /** α, in the first year. */
  readonly firstYear: number;
  /** β, until time k. */
  readonly renewal: number;
  /** From time k until the premiums end. */
  readonly level: number;
  /** Whether expenses count among the outgo. */
  readonly withExpenses: boolean;
  readonly working?: Working;
}

/** A reserve method is only a rule for the valuation premiums. */
export interface ReserveMethod {
  readonly name: string;
  readonly title: Text;
  readonly floor: boolean;
  premiums(policy: Policy): ValuationPremiums;
}

/** A reserve method that a scenario can name. */
export type MethodDefinition = Definition<ReserveMethod>;

export const floorParameter: Record<string, Parameter> = {
  floor: {
    kind: "flag",
    optional: true,
    label: { en: "Show negative reserves as 0", id: "Tampilkan cadangan negatif sebagai 0" },
  },
};

/** The same premium every year. */
export function levelPremiums(appliedMethod: string, premium: number): ValuationPremiums {
  return {
    appliedMethod,
    allowance: 0,
    years: 0,
    firstYear: premium,
    renewal: premium,
    level: premium,
    withExpenses: false,
  };
}
