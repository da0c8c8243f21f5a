import { withinField } from "@cadangan/core";
import { checkSurrender, type Experience, type Shock, type Surrender } from "@cadangan/projection";
import { readPlainNumber } from "@cadangan/files/values";
import { oneLine, toExpenses, toInterest, toMethod, toMortality } from "./assumptions";
import { eachValue, ifGiven, toNumber, toNumbers } from "./numbers";
import type { ExperienceInput, MortalityInput, Numeric, SurrenderInput } from "./types";

/** One figure stands for a list that only repeats it. */
const toList = (field: string, given: Numeric | readonly Numeric[]): number[] =>
  toNumbers(field, typeof given === "object" ? given : [given]);

export function toSurrender(field: string, { method, ofReserve, ofSumInsured }: SurrenderInput): Surrender {
  return checkSurrender(
    withinField(field, () => ({
      method: method === undefined ? method : withinField("method", () => toMethod(method)),
      ofReserve: ifGiven("ofReserve", ofReserve, toList),
      ofSumInsured: ifGiven("ofSumInsured", ofSumInsured, toList),
    })),
  );
}

/** The share that an experience's `mortality` gives, if it is not a model. */
export function shareIn(mortality: unknown): number | undefined {
  return typeof mortality === "number" || typeof mortality === "string" ? readPlainNumber(mortality) : undefined;
}

/** An experience, apart from any models of mortality. */
export function toExperience(field: string, input: ExperienceInput<unknown>): Experience {
  return withinField(field, () => ({
    mortality: shareIn(input.mortality),
    interest: input.interest === undefined ? undefined : toInterest(input.interest),
    lapses: ifGiven("lapses", input.lapses, toList),
    expenses: ifGiven("expenses", input.expenses, toExpenses),
    inflation: ifGiven("inflation", input.inflation, toNumber),
    commission: ifGiven("commission", input.commission, toList),
    timing: input.timing,
    riskDiscount: ifGiven("riskDiscount", input.riskDiscount, toNumber),
    shocks: Object.fromEntries(
      Object.entries(input.shocks ?? {}).map(([label, shock]): [string, Shock] => [
        oneLine(label),
        eachValue(toNumber)(`shocks.${label}`, shock),
      ]),
    ),
  }));
}

export function toPolicyExperience(
  field: string,
  input: ExperienceInput<MortalityInput | readonly MortalityInput[]>,
): Experience {
  const experience = toExperience(field, input);
  if (input.mortality === undefined || experience.mortality !== undefined) return experience;
  const models = [input.mortality as MortalityInput | MortalityInput[]].flat();
  return { ...experience, mortality: withinField(`${field}.mortality`, () => models.map(toMortality)) };
}
