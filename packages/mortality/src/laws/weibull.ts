import { checkNumber } from "@cadangan/core";
import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";

/** Weibull's law: μx = (shape / scale) (x / scale)^(shape − 1). */
export function weibull({ shape, scale }: { readonly shape: number; readonly scale: number }): Mortality {
  checkNumber("shape", shape, { above: 0 });
  checkNumber("scale", scale, { above: 0 });
  // ((x+t)/scale)^shape − (x/scale)^shape, arranged so that nothing cancels.
  const hazard = (x: number, t: number): number =>
    -(((x + t) / scale) ** shape) * Math.expm1(-shape * Math.log1p(t / x));
  const force =
    "\\frac{\\mathrm{shape}}{\\mathrm{scale}} \\left(\\frac{x}{\\mathrm{scale}}\\right)^{\\mathrm{shape} - 1}";
  return fromLaw(weibullLaw, { shape, scale }, { force, hazard });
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
