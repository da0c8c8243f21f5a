import { constant, times } from "../formula";
import type { MethodDefinition, ReserveMethod } from "../method";
import { preliminaryTermMethod, testedParameters, type TestedOptions } from "../modified";
import { fptAllowance } from "./fpt";
import { illinoisAllowance } from "./illinois";

/** The New Jersey method: V(1) = 0 as in full preliminary term, but the allowance is repaid within 20 years. */
export function newJersey(options: TestedOptions = {}): ReserveMethod {
  return preliminaryTermMethod(newJerseyMethod, options, (s) => ({
    method: newJerseyMethod.name,
    amount: fptAllowance(s, Math.min(s.m, 20)).amount,
    years: Math.min(s.m, 20),
    tests: [
      { left: s.P, relation: "<", right: s.W(0, 20), otherwise: illinoisAllowance(s) },
      { left: s.G, relation: ">", right: times(constant(1.5), s.w), otherwise: fptAllowance(s) },
    ],
  }));
}

export const newJerseyMethod: MethodDefinition = {
  name: "new-jersey",
  title: { en: "New Jersey", id: "New Jersey" },
  parameters: testedParameters,
  create: newJersey,
};
