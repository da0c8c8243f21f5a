import { constant, max, min, minus, times } from "../formula";
import { floorParameter, type MethodDefinition, type MethodOptions, type ReserveMethod } from "../method";
import { preliminaryTermMethod } from "../modified";
import { fptAllowance } from "./fpt";

/** The Commissioners method: E = max(0, min(full preliminary term's E, W(1,19) u − c)). Its statute floors the reserve at 0. */
export function commissioners({ floor = true }: MethodOptions = {}): ReserveMethod {
  return preliminaryTermMethod(commissionersMethod, { floor }, (s) => ({
    method: commissionersMethod.name,
    amount: max(constant(0), min(fptAllowance(s).amount, minus(times(s.W(1, 19), s.u), s.c))),
    years: s.m,
  }));
}

export const commissionersMethod: MethodDefinition = {
  name: "commissioners",
  title: { en: "Commissioners", id: "Commissioners" },
  parameters: floorParameter,
  create: commissioners,
};
