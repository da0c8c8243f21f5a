import type { InterestDefinition } from "../interest";
import { cirModel } from "./cir";
import { spotModel, yearlyModel } from "./curves";
import { rendlemanBartterModel } from "./rendleman-bartter";
import { vasicekModel } from "./vasicek";

/** Every model that a scenario can name. A constant rate is written as a plain number. */
export const interestModels: readonly InterestDefinition[] = [
  yearlyModel,
  spotModel,
  rendlemanBartterModel,
  vasicekModel,
  cirModel,
];
