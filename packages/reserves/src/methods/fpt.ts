import { minus, times, type Symbols } from "../formula";
import {
  floorParameter,
  type Allowance,
  type MethodDefinition,
  type MethodOptions,
  type ReserveMethod,
} from "../method";
import { preliminaryTermMethod } from "../modified";

/** E = (P u − c) L(k), which leaves the first premium just enough for the first year's cover. */
export function fptAllowance(s: Symbols, years = s.m): Allowance {
  return { method: fptMethod.name, amount: s.spread(minus(times(s.P, s.u), s.c), years), years };
}

/** Full preliminary term: the first year is one-year term insurance, so V(1) = 0. */
export function fullPreliminaryTerm(options: MethodOptions = {}): ReserveMethod {
  return preliminaryTermMethod(fptMethod, options, fptAllowance);
}

export const fptMethod: MethodDefinition = {
  name: "fpt",
  title: { en: "Full Preliminary Term", id: "Full Preliminary Term" },
  parameters: floorParameter,
  create: fullPreliminaryTerm,
};
