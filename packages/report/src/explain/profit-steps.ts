import type { Amount } from "@cadangan/core";
import { cashFlowKinds, type CashFlowKind, type Projection } from "@cadangan/projection";
import type { Valuation } from "@cadangan/scenario";
import type { Block } from "../document";
import { heading, paragraph, sentence, subheading } from "../style";
import { terms } from "../terms";
import { experienceWords } from "../views/experience";
import { headedTests } from "../views/profit-tests";
import { operand, type Notation } from "./notation";
import { step } from "./step";

const SYMBOLS: Readonly<Record<CashFlowKind, string>> = {
  premiums: "\\mathrm{PR}",
  deathClaims: "\\mathrm{DC}",
  surrenders: "\\mathrm{SV}",
  survivalBenefits: "\\mathrm{SB}",
  expenses: "\\mathrm{EX}",
  commission: "\\mathrm{CM}",
};

/** The year that ends at t of each profit test, in full. */
export function profitSteps(valuation: Valuation, projection: Projection, wanted: number, notation: Notation): Block[] {
  const { profit } = projection.working;
  if (!profit) return [];
  const { style } = notation;
  const { say, language } = style;
  const t = Math.max(1, Math.min(wanted, profit.years.length));
  const { inForce, stays, earned, accumulated } = profit.years[t - 1]!;
  const money = (amount: Amount): string => operand(style.money(amount));
  const kinds = cashFlowKinds.filter((kind) => kind === "premiums" || accumulated[kind] !== 0);
  const [income, ...outgo] = kinds.map((kind) => accumulated[kind]);
  const surplus = outgo.reduce((left, amount) => left - amount, income!);
  const [before, after] = [`{}_{${t - 1}}V`, `{}_{${t}}V`];
  const { yearly } = projection;
  const leaving = [inForce, yearly.deaths[t - 1]!, yearly.lapses[t - 1]!].map((number) => notation.factor(number));
  const discount = `(1 + ${notation.factor(profit.riskDiscount)})`;

  const testSteps = headedTests(valuation, projection, style).flatMap(
    ({ label, reserves, vector, signature, npv }): Block[] => {
      const discounted = signature.map((amount, k) => `${money(amount)}${k > 0 ? ` \\times ${discount}^{-${k}}` : ""}`);
      return [
        subheading(say(`With the ${label} reserves`, `Dengan cadangan ${label}`)),
        step(
          say("Profit for each policy in force at the year's start", "Laba per polis yang aktif di awal tahun"),
          `\\mathrm{Pr}_{${t}}`,
          {
            formula: `${before} \\times (1 + i) + F - p \\times ${after}`,
            numbers: `${money(reserves[t - 1]!)} \\times ${notation.factor(1 + earned)} + ${money(surplus)} - ${notation.factor(stays)} \\times ${money(reserves[t]!)}`,
          },
          money(vector[t]!),
        ),
        step(
          say("Profit for each policy issued", "Laba per polis yang terbit"),
          `\\pi_{${t}}`,
          {
            formula: `l_{${t - 1}} \\times \\mathrm{Pr}_{${t}}`,
            numbers: `${notation.factor(inForce)} \\times ${money(vector[t]!)}`,
          },
          money(signature[t]!),
        ),
        step(
          say("Every year's profit, at the risk discount rate r", "Laba semua tahun, pada tingkat diskonto risiko r"),
          "\\mathrm{NPV}",
          {
            formula: "\\sum_{k} \\pi_{k} \\times (1 + r)^{-k}",
            numbers: (discounted.length > 3
              ? [...discounted.slice(0, 2), "\\cdots", discounted.at(-1)]
              : discounted
            ).join(" + "),
          },
          money(npv),
        ),
      ];
    },
  );
  return [
    heading(say(`Profit test: year ${t}`, `Uji laba: tahun ke-${t}`)),
    paragraph(sentence(`${say("expected", "asumsi terbaik")}: ${experienceWords(valuation, style)}`)),
    paragraph(
      say(
        `These are the year's cash flows for each policy in force at its start. Each earns i = ${style.percent(earned, 4).figure} a year from the day it is paid to the year's end. The initial expenses of time 0, ${style.money(profit.initialExpenses).figure}, belong to no year: they and the first reserve are the loss at t = 0.`,
        `Berikut arus kas setahun per polis yang aktif di awal tahun. Masing-masing berbunga i = ${style.percent(earned, 4).figure} setahun sejak dibayar sampai akhir tahun. Biaya awal pada saat 0, yaitu ${style.money(profit.initialExpenses).figure}, tidak masuk tahun mana pun: biaya itu dan cadangan pertama menjadi rugi pada t = 0.`,
      ),
    ),
    {
      kind: "table",
      headings: [
        say("Cash flow", "Arus kas"),
        say("Symbol", "Lambang"),
        say("Paid", "Dibayar"),
        say("With interest", "Dengan bunga"),
      ],
      rows: kinds.map((kind) => [
        terms.cashFlow[kind][language],
        SYMBOLS[kind].slice(-3, -1),
        style.money(
          yearly[kind][t - 1]!.minus(kind === "expenses" && t === 1 ? profit.initialExpenses : 0).div(inForce),
        ),
        style.money(accumulated[kind]),
      ]),
    },
    step(
      say("Income less outgo, at the year's end", "Pemasukan dikurangi pengeluaran, di akhir tahun"),
      "F",
      {
        formula: kinds.map((kind) => SYMBOLS[kind]).join(" - "),
        numbers: kinds.map((kind) => money(accumulated[kind])).join(" - "),
      },
      money(surplus),
    ),
    step(
      say(
        "The share still in force after the year's deaths d and lapses w",
        "Bagian yang masih aktif setelah kematian d dan lapse w setahun",
      ),
      "p",
      {
        formula: `\\frac{l_{${t - 1}} - d - w}{l_{${t - 1}}}`,
        numbers: `\\frac{${leaving.join(" - ")}}{${leaving[0]}}`,
      },
      notation.factor(stays),
    ),
    ...testSteps,
  ];
}
