import { life, price, termInsurance, type BenefitTiming, type Expenses } from "@cadangan/contracts";
import { checkNumber, withinField } from "@cadangan/core";
import { constantRate, type Interest } from "@cadangan/interest";
import { sult, type Mortality } from "@cadangan/mortality";
import { oneLine, toExpenses, toInterest, toMethods, toMortality, type LabelledMethod } from "./assumptions";
import { checkBasis } from "./check";
import { ifGiven, toNumber } from "./numbers";
import { withPercentAdvice } from "./percent-advice";
import type { Basis } from "./types";

/** A basis with its models made and its defaults filled in. */
export interface BasisModels {
  readonly title?: string;
  readonly mortality: { readonly male: Mortality; readonly female: Mortality };
  readonly interest: Interest;
  readonly methods: readonly LabelledMethod[];
  readonly benefitTiming: BenefitTiming;
  readonly expenses: Expenses | undefined;
  readonly decimals: number;
  readonly ageRule: NonNullable<Basis["ageRule"]>;
}

/** Checks a basis and makes its models. */
export function basisModels(given: Basis): BasisModels {
  const basis = checkBasis(given);
  return withPercentAdvice(basis, () => modelsOf(basis));
}

function modelsOf(basis: Basis): BasisModels {
  const expenses = ifGiven("expenses", basis.expenses, toExpenses);
  // Pricing any policy checks the expenses, so that a fault in them is refused once and not on every row of a book.
  price({
    lives: life(30, sult),
    interest: constantRate(0),
    contract: termInsurance({ term: 60, sumInsured: 1 }),
    expenses,
  });
  const table = (sex: "male" | "female"): Mortality =>
    withinField(`mortality.${sex}`, () => toMortality(basis.mortality[sex]));
  return {
    title: oneLine(basis.title ?? "") || undefined,
    mortality: { male: table("male"), female: table("female") },
    interest: toInterest(basis.interest),
    methods: toMethods(basis.methods),
    benefitTiming: basis.benefitTiming ?? "end-of-year",
    expenses,
    decimals: checkNumber("decimals", toNumber("decimals", basis.decimals ?? 2), { min: 0, max: 10, whole: true }),
    ageRule: basis.ageRule ?? "last-birthday",
  };
}
