import { checkChoice, checkNumber, limits } from "@cadangan/core";
import type { Adjustments, FractionalAges, MortalityDescription } from "./mortality";

/** The rules for survival between whole ages. */
export const fractionalAgeRules: readonly FractionalAges[] = ["udd", "constant-force", "balducci"];

/** Checks adjustments and fills in the defaults. */
export function checkAdjustments({
  multiplier = 1,
  ageShift = 0,
  fractionalAges = "udd",
}: Adjustments): Required<Adjustments> {
  return {
    multiplier: checkNumber("multiplier", multiplier, { min: 0, max: 1000 }),
    ageShift: checkNumber("ageShift", ageShift, { min: -limits.age, max: limits.age }),
    fractionalAges: checkChoice("fractionalAges", fractionalAges, fractionalAgeRules),
  };
}

/** The description with the given adjustments laid over it. */
export function withAdjustments(description: MortalityDescription, changes: Adjustments): MortalityDescription {
  return {
    ...description,
    multiplier: changes.multiplier ?? description.multiplier,
    ageShift: changes.ageShift ?? description.ageShift,
    fractionalAges: changes.fractionalAges ?? description.fractionalAges,
  };
}
