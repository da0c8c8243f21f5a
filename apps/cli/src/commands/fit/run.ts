import { CadanganError, quote } from "@cadangan/core";
import { readPlainNumber } from "@cadangan/files/values";
import { fitLaw, type FitOptions } from "@cadangan/mortality/fit";
import { fitReport } from "@cadangan/report";
import { numberFlag, type Invocation } from "../../command";
import { loadMortality } from "../../load-table";
import { idleDecimals, present } from "../../present";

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

/** `b=80`, or several such parted by commas. */
function startingValues(given: readonly string[]): Record<string, number | undefined> {
  const pairs = given
    .flatMap((text) => text.split(/[,\s]\s*(?=\p{L})/u))
    .map((text) => text.split(/=(.*)/s).map((part) => part.trim()));
  const bad = pairs.find(([name, value], k) => !value || pairs.findIndex(([other]) => other === name) < k);
  if (!bad) return Object.fromEntries(pairs.map(([name, value]) => [name, readPlainNumber(value!) ?? value]));
  throw new CadanganError({
    code: "usage",
    field: "--start",
    value: bad[0],
    problem: { en: `${quote(bad[0])} needs exactly one value.`, id: `${quote(bad[0])} memerlukan tepat satu nilai.` },
    cure: { en: "Write it as --start b=80.", id: "Tulis seperti --start b=80." },
  });
}

export async function run(invocation: Invocation): Promise<void> {
  const { law, estimator, ages, givenA, lives, survival, force, omega } = invocation.flags;
  const { start } = invocation.lists;
  const hasFormula = (survival ?? force ?? omega ?? start) !== undefined;
  const { mortality, warnings } = await loadMortality(invocation);
  const fit = fitLaw(mortality, {
    law: law ?? (hasFormula ? "formula" : undefined),
    formula: hasFormula ? { survival, force, omega: numberFlag(omega), start: startingValues(start ?? []) } : undefined,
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
