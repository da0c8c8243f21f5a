import { minus, times } from "../formula";
import type { MethodDefinition, ReserveMethod } from "../method";
import { preliminaryTermMethod, testedParameters, type TestedOptions } from "../modified";
import { fptAllowance } from "./fpt";

/** The Canadian method: the first premium falls by as much as ordinary life's would, E = (W(0) u − w) L(m). */
export function canadian(options: TestedOptions = {}): ReserveMethod {
  return preliminaryTermMethod(canadianMethod, options, (s) => ({
    method: canadianMethod.name,
    amount: s.spread(minus(times(s.W(0), s.u), s.w), s.m),
    years: s.m,
    tests: [{ left: s.P, relation: ">", right: s.W(0), otherwise: fptAllowance(s) }],
  }));
}

export const canadianMethod: MethodDefinition = {
  name: "canadian",
  title: { en: "Canadian", id: "Canadian" },
  parameters: testedParameters,
  create: canadian,
};
