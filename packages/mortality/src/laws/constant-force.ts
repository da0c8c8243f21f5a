import { checkNumber } from "@cadangan/core";
import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";

/** The same force of mortality μ at every age. */
export function constantForce({ mu }: { readonly mu: number }): Mortality {
  checkNumber("mu", mu, { min: 0 });
  return fromLaw(
    constantForceLaw,
    { mu },
    { force: "\\mu", integratedForce: "mu*t", hazard: (_, years) => mu * years },
  );
}

export const constantForceLaw: LawDefinition = {
  name: "constant",
  title: { en: "Constant force of mortality", id: "Laju kematian konstan" },
  parameters: { mu: { kind: "number", example: 0.02, label: { en: "Force μ", id: "Laju kematian μ" } } },
  create: constantForce,
};
