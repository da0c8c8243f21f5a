import { constant, min, plus, times } from "../formula";
import { floorParameter, type MethodDefinition, type MethodOptions, type ReserveMethod } from "../method";
import { modifiedPremiums, type Rule } from "../modified";

/** The adjusted premium method of nonforfeiture laws: E = 0.01 S + 1.25 min(P, 0.04 S), repaid over all the premiums. Floored by default. */
export function adjustedPremium({ floor = true }: MethodOptions = {}): ReserveMethod {
  const { name, title } = adjustedPremiumMethod;
  const rule: Rule = (s) => ({
    method: name,
    amount: plus(times(constant(0.01), s.S), times(constant(1.25), min(s.P, times(constant(0.04), s.S)))),
    years: s.m,
  });
  return { name, title, floor, premiums: (policy) => modifiedPremiums(policy, rule) };
}

export const adjustedPremiumMethod: MethodDefinition = {
  name: "adjusted-premium",
  title: { en: "Adjusted premium", id: "Premi Disesuaikan" },
  parameters: floorParameter,
  create: adjustedPremium,
};
