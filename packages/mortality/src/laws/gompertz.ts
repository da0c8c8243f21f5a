import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";
import { GROWING_INTEGRAL, growingParameters, growingPart, makehamHazard, type GompertzParameters } from "./makeham";

/** Gompertz's law: μx = B c^x. */
export function gompertz(parameters: GompertzParameters): Mortality {
  const { B, c } = growingPart(parameters);
  return fromLaw(
    gompertzLaw,
    { B, c },
    { force: "B c^{x}", integratedForce: GROWING_INTEGRAL, hazard: makehamHazard(0, B, c) },
  );
}

export const gompertzLaw: LawDefinition = {
  name: "gompertz",
  title: { en: "Gompertz's law", id: "Hukum Gompertz" },
  parameters: growingParameters,
  create: gompertz,
};
