import { constant, minus, times } from "../formula";
import type { MethodDefinition, ReserveMethod } from "../method";
import { preliminaryTermMethod, testedParameters, type TestedOptions } from "../modified";
import { fptAllowance } from "./fpt";

/** The Ohio method: a dear policy with fewer than 20 premiums gets ordinary life's allowance, E = W(1) u − w. */
export function ohio(options: TestedOptions = {}): ReserveMethod {
  return preliminaryTermMethod(ohioMethod, options, (s) => ({
    method: ohioMethod.name,
    amount: minus(times(s.W(1), s.u), s.w),
    years: s.m,
    tests: [
      { left: s.P, relation: ">", right: s.W(0), otherwise: fptAllowance(s) },
      { left: { kind: "premiumYears", value: s.m }, relation: "<", right: constant(20), otherwise: fptAllowance(s) },
    ],
  }));
}

export const ohioMethod: MethodDefinition = {
  name: "ohio",
  title: { en: "Ohio", id: "Ohio" },
  parameters: testedParameters,
  create: ohio,
};
