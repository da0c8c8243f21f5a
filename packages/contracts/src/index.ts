export { commutationColumns, type CommutationRow } from "./commutation";
export {
  benefitTimings,
  contract,
  contractTypes,
  endowment,
  frequencies,
  lifeAnnuity,
  pureEndowment,
  termInsurance,
  wholeLife,
  type Benefits,
  type BenefitTiming,
  type Contract,
  type ContractTerms,
  type ContractType,
  type Frequency,
} from "./contract";
export { copulaConventions, copulas, dependence, type Dependence } from "./dependence";
export type { Expenses, FlatExpense, PremiumYearExpense, UnitExpenses } from "./expenses";
export { price, type Assumptions, type Policy } from "./policy";
export { presentValues, type PresentValues } from "./present-values";
export { jointLife, lastSurvivor, life, type Life, type Status } from "./status";
export { statusOf, withMortality } from "./status-of";
export {
  annuityDue,
  annuityImmediate,
  continuousAnnuity,
  deferredDeathProbability,
  endowmentValue,
  insuranceValue,
  lifeExpectancy,
  pureEndowmentValue,
  survivalProbability,
  type AnnuityOptions,
  type InsuranceOptions,
  type Period,
} from "./textbook";
export type { PolicyWorking } from "./working";
export type { YearFactors } from "./year-factors";
