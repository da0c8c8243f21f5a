import { checkNumber } from "@cadangan/core";
import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";

/** De Moivre's law: μx = 1 / (ω − x), so deaths are spread evenly up to the limiting age ω. */
export function deMoivre({ omega }: { readonly omega: number }): Mortality {
  checkNumber("omega", omega, { above: 0, max: 1000 });
  const hazard = (age: number, years: number): number => -Math.log1p(-Math.min(1, years / (omega - age)));
  return fromLaw(
    deMoivreLaw,
    { omega },
    { integratedForce: "ln((omega - x)/(omega - x - t))", force: "\\frac{1}{\\omega - x}", hazard, limitingAge: omega },
  );
}

export const deMoivreLaw: LawDefinition = {
  name: "de-moivre",
  title: { en: "De Moivre's law", id: "Hukum De Moivre" },
  parameters: { omega: { kind: "number", example: 100, label: { en: "Limiting age ω", id: "Usia batas ω" } } },
  create: deMoivre,
};
