import type { LawDefinition } from "../law";
import { constantForceLaw } from "./constant-force";
import { deMoivreLaw } from "./de-moivre";
import { gompertzLaw } from "./gompertz";
import { makehamLaw } from "./makeham";
import { weibullLaw } from "./weibull";

/** Every law that a scenario can name. */
export const laws: readonly LawDefinition[] = [gompertzLaw, makehamLaw, weibullLaw, deMoivreLaw, constantForceLaw];
