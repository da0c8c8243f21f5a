import { noEffect, warning, type Warning } from "@cadangan/core";
import { hazardOf, reachOf, remembered } from "../formula/curve";
import { valueOf } from "../formula/evaluate";
import { readFormula, type LawFormula } from "../formula/read";
import { treeInTex } from "../formula/tex";
import { namesIn } from "../formula/tree";
import { fromHazard } from "../law";
import type { Mortality } from "../mortality";

/** Any law, from the text of its S(x) or its force: `formulaLaw({ survival: "(1 + x/b)^-nu", parameters: { b: 80, nu: 5 } })`. */
export function formulaLaw(law: LawFormula & { readonly parameters?: Readonly<Record<string, number>> }): Mortality {
  const { given, text, tree, values } = readFormula(law, "parameters", law.parameters ?? {});
  const { first, end = Infinity } = reachOf(given, tree, values);
  const used = new Set([...namesIn(tree), law.omega && "omega"]);
  const unused = [...values.keys()]
    .filter((name) => !used.has(name))
    .map((name) =>
      noEffect(`parameters.${name}`, { en: "the formula does not use it", id: "rumusnya tidak memakainya" }),
    );
  const at = valueOf(tree, values);
  const warningsAt = (age: number): Warning[] => {
    if (given === "force" || !(at(age) > 1 + 1e-9)) return unused;
    const value = Number(at(age).toPrecision(4));
    const aboveOne = warning("survival-above-one", {
      en: `S(${age}) is ${value}, which is no chance. Only ratios of S are used; check that the law holds at that age.`,
      id: `S(${age}) bernilai ${value}, yang bukan peluang. Hanya rasio S yang dipakai; pastikan hukum itu berlaku pada usia tersebut.`,
    });
    return [...unused, aboveOne];
  };
  const force = given === "force" ? treeInTex(tree) : "-\\frac{s'(x)}{s(x)}";
  return fromHazard(
    {
      title: { en: "Law from a formula", id: "Hukum dari rumus" },
      tabulatedFrom: first,
      law: { name: "formula", parameters: Object.fromEntries(values), force, formula: { of: given, text } },
    },
    {
      hazard: remembered(hazardOf(given, tree, values)),
      limitingAge: Math.min(end, law.omega ?? Infinity),
      warningsAt,
    },
  );
}
