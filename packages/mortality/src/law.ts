import { CadanganError, quote, type Definition, type Warning } from "@cadangan/core";
import { checkAdjustments, withAdjustments } from "./adjustments";
import { missingAge } from "./missing-age";
import type { Mortality, MortalityDescription } from "./mortality";

/** A mortality law that a scenario can name. */
export type LawDefinition = Definition<Mortality>;

interface Curve {
  /** The force of mortality integrated from `age` over `years`. */
  readonly hazard: (age: number, years: number) => number;
  readonly limitingAge?: number;
  readonly warningsAt?: (age: number) => readonly Warning[];
}

/** A model that is exact at every age, given its integrated force: tpx = exp(−hazard(x, t)). */
export function fromHazard(description: MortalityDescription, curve: Curve): Mortality {
  const { multiplier, ageShift } = checkAdjustments(description);
  const firstAge = 0 - ageShift;
  const limitingAge = (curve.limitingAge ?? Infinity) - ageShift;
  const model: Mortality = {
    description,
    firstAge,
    limitingAge,
    survival(age, years) {
      if (age < firstAge) throw missingAge(description.title, age, firstAge, limitingAge);
      if (age + years >= limitingAge) return 0;
      return years === 0 || multiplier === 0 ? 1 : Math.exp(-multiplier * curve.hazard(age + ageShift, years));
    },
    selectedAt: () => model,
    warningsAt: (age) => curve.warningsAt?.(age + ageShift) ?? [],
    adjusted: (adjustments) => fromHazard(withAdjustments(description, adjustments), curve),
  };
  return model;
}

/** The model of a law with the given parameters. `force` is μx in TeX. */
export function fromLaw(
  law: LawDefinition,
  parameters: Record<string, number>,
  curve: Curve & { readonly force: string },
): Mortality {
  return fromHazard({ title: law.title, law: { name: law.name, parameters, force: curve.force } }, curve);
}

/** A model from your own S(x), the chance that a newborn reaches age x. Give `limitingAge` if S falls to 0 there. */
export function survivalFunction(
  survival: (age: number) => number,
  { name, limitingAge }: { readonly name?: string; readonly limitingAge?: number } = {},
): Mortality {
  const title = name
    ? { en: name, id: name }
    : { en: "The given survival function", id: "Fungsi hidup yang diberikan" };
  const hazard = (age: number, years: number): number => {
    const [now, later] = [survival(age), survival(age + years)];
    if (Number.isFinite(now) && later >= 0 && later <= now * (1 + 1e-14)) {
      return later === 0 ? Infinity : Math.max(0, Math.log(now / later));
    }
    const seen = `S(${age}) = ${quote(now)}, S(${age + years}) = ${quote(later)}`;
    throw new CadanganError({
      code: "bad-survival-function",
      value: later,
      problem: { en: `The survival function gives ${seen}.`, id: `Fungsi hidup memberi ${seen}.` },
      cure: {
        en: "It must return a number that is at least 0 and never rises with age.",
        id: "Nilainya harus berupa angka yang paling kecil 0 dan tidak pernah naik seiring usia.",
      },
    });
  };
  return fromHazard({ title }, { hazard, limitingAge });
}
