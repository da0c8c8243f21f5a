import { CadanganError, quote } from "@cadangan/core";
import { fitLaw, type FitOptions } from "@cadangan/mortality/fit";
import { fitReport } from "@cadangan/report";
import { numberFlag, type Invocation } from "../command";
import { loadMortality } from "../load-table";
import { idleDecimals, present } from "../present";

function ageRange(text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, from, to] = /^(\d+) ?[-–] ?(\d+)$/.exec(text) ?? [];
  if (to) return [Number(from), Number(to)];
  throw new CadanganError({
    code: "usage",
    field: "--ages",
    value: text,
    problem: { en: `${quote(text)} is not a range of ages.`, id: `${quote(text)} bukan rentang usia.` },
    cure: { en: "Write it as 30-90.", id: "Tulis seperti 30-90." },
  });
}

export async function run(invocation: Invocation): Promise<void> {
  const { law, estimator, ages, givenA, lives } = invocation.flags;
  const { mortality, warnings } = await loadMortality(invocation);
  const fit = fitLaw(mortality, {
    law,
    estimator,
    ages: ageRange(ages),
    A: numberFlag(givenA),
    lives: numberFlag(lives),
  } as FitOptions);
  await present(
    fitReport({ ...fit, warnings: [...warnings, ...fit.warnings] }, mortality),
    invocation,
    idleDecimals(invocation.flags),
  );
}
