import { checkNumber } from "@cadangan/core";
import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";

/** ((x+t)/scale)^shape − (x/scale)^shape, arranged so that nothing cancels. */
export function weibullHazard(shape: number, scale: number): (age: number, years: number) => number {
  return (x, t) => -(((x + t) / scale) ** shape) * Math.expm1(-shape * Math.log1p(t / x));
}

/** Weibull's law: μx = (shape / scale) (x / scale)^(shape − 1). */
export function weibull({ shape, scale }: { readonly shape: number; readonly scale: number }): Mortality {
  checkNumber("shape", shape, { above: 0 });
  checkNumber("scale", scale, { above: 0 });
  const force =
    "\\frac{\\mathrm{shape}}{\\mathrm{scale}} \\left(\\frac{x}{\\mathrm{scale}}\\right)^{\\mathrm{shape} - 1}";
  const integratedForce = "((x + t)/scale)^shape - (x/scale)^shape";
  return fromLaw(weibullLaw, { shape, scale }, { force, integratedForce, hazard: weibullHazard(shape, scale) });
}

export const weibullLaw: LawDefinition = {
  name: "weibull",
  title: { en: "Weibull's law", id: "Hukum Weibull" },
  parameters: {
    shape: { kind: "number", example: 7, label: { en: "Shape", id: "Bentuk" } },
    scale: { kind: "number", example: 86, label: { en: "Scale", id: "Skala" } },
  },
  create: weibull,
};
