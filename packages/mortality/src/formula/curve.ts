import { CadanganError, integrate, limits, type Text } from "@cadangan/core";
import { logOf, valueOf, type Values } from "./evaluate";
import type { Tree } from "./tree";

export type Given = "survival" | "force";
export type Hazard = (age: number, years: number) => number;

const shown = (value: number): number => Number(value.toPrecision(6));

function notALaw(given: Given, age: number, fault: Text): CadanganError {
  return new CadanganError({
    code: "bad-survival-function",
    field: given,
    value: age,
    problem: fault,
    cure: {
      en: "Check the formula and its parameters. If the law ends before that age, give omega.",
      id: "Periksa rumus dan parameternya. Jika hukum itu berakhir sebelum usia tersebut, berikan omega.",
    },
  });
}

function badValue(given: Given, age: number, value: number): CadanganError {
  const [en, id] = given === "survival" ? ["S(x)", "S(x)"] : ["The force", "Laju kematian"];
  const at = shown(age);
  return notALaw(
    given,
    age,
    value < 0 && Number.isFinite(value)
      ? {
          en: `${en} is negative at age ${at}: ${shown(value)}.`,
          id: `${id} negatif pada usia ${at}: ${shown(value)}.`,
        }
      : { en: `${en} has no finite value at age ${at}.`, id: `${id} tidak bernilai hingga pada usia ${at}.` },
  );
}

/** ln S(x) − ln S(x + t) */
function fromSurvival(tree: Tree, values: Values): Hazard {
  const log = logOf(tree, values);
  const checked = (age: number): number => {
    const value = log(age);
    if (value < Infinity) return value;
    throw badValue("survival", age, valueOf(tree, values)(age));
  };
  return (age, years) => {
    const now = checked(age);
    if (now === -Infinity) return Infinity;
    const later = checked(age + years);
    // Rounding alone may lift a flat S by this much.
    if (later <= now + 1e-14 * (1 + Math.abs(now))) return Math.max(0, now - later);
    const [from, to, low, high] = [age, age + years, Math.exp(now), Math.exp(later)].map(shown);
    throw notALaw("survival", age + years, {
      en: `S(x) rises from ${low} at age ${from} to ${high} at age ${to}.`,
      id: `S(x) naik dari ${low} pada usia ${from} menjadi ${high} pada usia ${to}.`,
    });
  };
}

function fromForce(tree: Tree, values: Values): Hazard {
  const force = valueOf(tree, values);
  return (age, years) => {
    const checked = (x: number): number => {
      const value = force(x);
      if (value >= 0 && value < Infinity) return value;
      throw badValue("force", x, value);
    };
    // The rule never looks at an end, and the first age is the one to name. A force may be infinite there, as Weibull's at 0.
    if (force(age) !== Infinity || age > 0) checked(age);
    return integrate(checked, age, age + years);
  };
}

/** The force of a formula, integrated. It refuses at an age where the formula is no law. */
export const hazardOf = (given: Given, tree: Tree, values: Values): Hazard =>
  (given === "survival" ? fromSurvival : fromForce)(tree, values);

/** Policies ask for the same spans from the same whole ages over and over. */
export function remembered(hazard: Hazard): Hazard {
  const MOST = 1000;
  const yearly = new Float64Array(2 * limits.age).fill(NaN);
  const known: (Map<number, number> | undefined)[] = Array.from(yearly, () => undefined);
  return (age, years) => {
    if ((age | 0) !== age || age >= yearly.length) return hazard(age, years);
    if (years === 1) return yearly[age]! >= 0 ? yearly[age]! : (yearly[age] = hazard(age, 1));
    const spans = (known[age] ??= new Map());
    let value = spans.get(years);
    if (value !== undefined) return value;
    value = hazard(age, years);
    if (spans.size < MOST) spans.set(years, value);
    return value;
  };
}

/** The ages that a life table of the formula would list: the longest run of whole ages over which it is a law. */
export function reachOf(given: Given, tree: Tree, values: Values): { first: number; end?: number } {
  const at = (given === "survival" ? logOf : valueOf)(tree, values);
  const column = Array.from({ length: limits.age + 1 }, (_, age) => at(age));
  const holds = (age: number, now = column[age]!): boolean =>
    Number.isFinite(now) && (given === "force" ? now >= 0 : column[age + 1]! <= now + 1e-14);
  let [first, length] = [0, 0];
  for (let age = 0, from = 0; age < limits.age; age++) {
    if (!holds(age)) from = age + 1;
    else if (age + 1 - from > length) [first, length] = [from, age + 1 - from];
  }
  if (given === "force") return { first };
  const end = first + length;
  // Pareto's S is a chance only from its first age on.
  const chance = column.findIndex((log, age) => age >= first && age < end && log <= 1e-12);
  return { first: Math.max(first, chance), end: length > 0 && column[end] === -Infinity ? end : undefined };
}
