import type { Policy } from "@cadangan/contracts";
import { decimalsFor, formatNumber, inEachLanguage, type Language, type Text } from "@cadangan/core";
import type { Formula } from "./formula";
import type { Working } from "./method";

/** Whether a formula's value is an amount per unit of sum insured, rather than a plain factor. */
export function isAmount(formula: Formula): boolean {
  if ("left" in formula) return isAmount(formula.left) || isAmount(formula.right);
  return !["annuity", "premiumYears", "constant", "chosenShare"].includes(formula.kind);
}

function inWords(formula: Formula, language: Language): string {
  const say = (en: string, id: string): string => ({ en, id })[language];
  switch (formula.kind) {
    case "netPremium":
      return say("the net premium", "premi bersih");
    case "grossPremium":
      return say("the gross premium", "premi kotor");
    case "premiumYears":
      return say("the number of premium years", "masa pembayaran premi");
    case "wholeLifeCost":
      return say("the cost of a year's cover", "biaya perlindungan setahun");
    case "wholeLifePremium":
      return formula.years === Infinity
        ? say("the whole-life premium", "premi seumur hidup")
        : say(`the ${formula.years}-payment life premium`, `premi seumur hidup ${formula.years} kali bayar`);
    case "constant":
      return formatNumber(formula.value, language);
    case "times":
      return `${inWords(formula.left, language)} × ${inWords(formula.right, language)}`;
    default:
      return say("the method's measure", "ukuran metode ini");
  }
}

/** An eligibility test in plain words, with both sides: "the net premium (79,666,646.32) is above the …". */
export function describeTest(policy: Policy, { left, relation, right, passed }: Working["tests"][number]): Text {
  return inEachLanguage((language) => {
    const side = (formula: Formula): string => {
      const words = inWords(formula, language);
      if (formula.kind === "constant") return words;
      if (formula.value === Infinity) return `${words} (${{ en: "for life", id: "seumur hidup" }[language]})`;
      const decimals = decimalsFor(policy.sumInsured);
      return `${words} (${isAmount(formula) ? formatNumber(policy.money(formula.value), language, decimals) : formatNumber(formula.value, language)})`;
    };
    const verb = {
      en: `is ${passed ? "" : "not "}${relation === ">" ? "above" : "below"}`,
      id: `${passed ? "" : "tidak "}lebih ${relation === ">" ? "besar" : "kecil"} dari`,
    };
    return `${side(left)} ${verb[language]} ${side(right)}`;
  });
}
