import {
  contract,
  life,
  price,
  termInsurance,
  type BenefitTiming,
  type ContractType,
  type Expenses,
} from "@cadangan/contracts";
import { checkChoice, checkNumber, checkRate, limits, withinField } from "@cadangan/core";
import { constantRate, type Interest } from "@cadangan/interest";
import { sult, type Mortality } from "@cadangan/mortality";
import type { ReserveMethod } from "@cadangan/reserves";
import { oneLine, toExpenses, toInterest, toMethod, toMortality, type LabelledMethod } from "./assumptions";
import { eachValue, ifGiven, toNumber } from "./numbers";
import type { Basis, ExpensesInput, Numeric, ProductInput } from "./types";

/** What a book's policies are valued on. */
export interface BookAssumptions {
  readonly mortality: { readonly male: Mortality; readonly female: Mortality };
  readonly interest: Interest;
  readonly benefitTiming: BenefitTiming;
  readonly expenses: Expenses | undefined;
}

/** A product of a basis, with the basis's own assumptions filled in. */
export interface ProductModels extends BookAssumptions {
  readonly code: string;
  readonly type: ContractType;
  readonly term?: number;
  readonly premiumYears?: number;
  readonly deferral?: number;
  /** Shares of the sum insured. */
  readonly deathBenefits?: readonly number[] | "decreasing";
  readonly survivalBenefits?: Readonly<Record<string, number>>;
  /** One for each of the basis's columns. */
  readonly methods: readonly ReserveMethod[];
}

/** Above five times the sum insured, a figure is far more likely a percentage without its sign, or an amount. */
const toShare = (field: string, value: Numeric): number => checkRate(field, toNumber(field, value), { min: 0, max: 5 });

/** Pricing any policy checks the expenses, so that a fault in them is refused once and not on every row of a book. */
export function checkedExpenses(field: string, input: ExpensesInput): Expenses {
  const expenses = toExpenses(field, input);
  price({
    lives: life(30, sult),
    interest: constantRate(0),
    contract: termInsurance({ term: 60, sumInsured: 1 }),
    expenses,
  });
  return expenses;
}

export function bySex(field: string, { male, female }: Basis["mortality"]): BookAssumptions["mortality"] {
  return {
    male: withinField(`${field}.male`, () => toMortality(male)),
    female: withinField(`${field}.female`, () => toMortality(female)),
  };
}

export function toProduct(
  code: string,
  input: ProductInput,
  basis: BookAssumptions,
  columns: readonly LabelledMethod[],
): ProductModels {
  const { type, deathBenefits } = input;
  const years = (field: "term" | "premiumYears" | "deferral"): number | undefined =>
    ifGiven(field, input[field], (_, value) =>
      checkNumber(field, toNumber(field, value), { min: field === "deferral" ? 0 : 1, max: limits.term, whole: true }),
    );
  const labels = columns.map(({ label }) => label);
  const own = new Map(
    Object.entries(input.methods ?? {}).map(([label, method]) => [
      checkChoice("methods", oneLine(label), labels),
      withinField(`methods.${label}`, () => toMethod(method)),
    ]),
  );
  const shares =
    typeof deathBenefits === "object" ? deathBenefits.map((one, t) => toShare(`deathBenefits[${t}]`, one)) : undefined;
  const survivalBenefits = ifGiven("survivalBenefits", input.survivalBenefits, eachValue(toShare));
  // As with expenses, a fault in the lists is refused here, once.
  contract("term", { term: limits.term, sumInsured: 1, deathBenefits: shares, survivalBenefits });
  return {
    code,
    type,
    term: years("term"),
    premiumYears: years("premiumYears"),
    deferral: years("deferral"),
    deathBenefits: deathBenefits === "decreasing" ? deathBenefits : shares,
    survivalBenefits,
    mortality: ifGiven("mortality", input.mortality, bySex) ?? basis.mortality,
    interest: input.interest === undefined ? basis.interest : toInterest(input.interest),
    benefitTiming: input.benefitTiming ?? basis.benefitTiming,
    expenses: ifGiven("expenses", input.expenses, checkedExpenses) ?? basis.expenses,
    methods: columns.map(({ label, method }) => own.get(label) ?? method),
  };
}
