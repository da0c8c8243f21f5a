import type { Block } from "../document/index";
import { heading, paragraph, priced } from "../document/style";
import { terms } from "../document/terms";
import {
  dependenceWords,
  hasDeathBenefit,
  interestWords,
  mortalityWords,
  premiumWords,
  productWords,
} from "../views/assumptions";
import type { Notation } from "./notation";
import type { Derivation } from "./present-values";
import { step } from "./step";

function expenseFacts({ policy, style }: Notation): [string, string][] {
  const { say, percent } = style;
  const { initial, yearly, paidUp, claim, initialOfPremium, yearlyOfPremium } = policy.unitExpenses;
  const amount = (perUnit: number, share = 0): string =>
    priced(style.money(policy.money(perUnit)), style).figure +
    (share ? ` + ${percent(share).figure} ${say("of the premium", "dari premi")}` : "");
  return [
    [say("Initial expense", "Biaya awal"), amount(initial, initialOfPremium)],
    [say("Expense in premium years", "Biaya selama masa premi"), amount(yearly, yearlyOfPremium)],
    [say("Expense in later years", "Biaya setelah masa premi"), amount(paidUp)],
    [say("Expense of a claim", "Biaya klaim"), amount(claim)],
  ];
}

export function assumptionBlocks(notation: Notation): Block[] {
  const { policy, style } = notation;
  const { say, language } = style;
  const { lives, contract, interest } = policy;
  const { deathBenefits, survivalBenefits } = contract.terms;
  const amount = (value: Parameters<typeof style.number>[0]): string => priced(style.number(value), style).figure;
  const rows: ([string, string] | false | undefined)[] = [
    [say("Product", "Produk"), productWords(policy, style)],
    [
      contract.type === "annuity"
        ? say("Yearly payment, S", "Pembayaran tahunan, S")
        : say("Sum insured, S", "Uang pertanggungan, S"),
      amount(policy.sumInsured),
    ],
    deathBenefits && [say("Death benefits", "Santunan kematian"), deathBenefits.map(amount).join("; ")],
    survivalBenefits && [
      say("Extra survival benefits", "Manfaat hidup tambahan"),
      Object.entries(survivalBenefits)
        .map(([t, paid]) => `t = ${t}: ${amount(paid)}`)
        .join("; "),
    ],
    hasDeathBenefit(policy) && [
      say("Claims paid", "Santunan dibayar"),
      terms.benefitTiming[contract.benefitTiming][language],
    ],
    [say("Premiums", "Pembayaran premi"), premiumWords(policy, style)],
    lives.kind !== "single" && [
      "Status",
      terms.status[lives.kind][language] +
        (lives.dependence
          ? `; ${dependenceWords(lives.dependence, style)}`
          : say("; the lives are independent", "; para tertanggung saling bebas")),
    ],
    ...lives.lives.map(({ age, mortality }, k): [string, string] => [
      say("Life", "Tertanggung") + (lives.kind === "single" ? "" : ` ${k + 1}`),
      `${say("age", "usia")} ${style.number(age).figure}, ${mortalityWords(mortality, style)}`,
    ]),
    [say("Interest", "Bunga"), interestWords(interest, style)],
    ...(policy.expenses ? expenseFacts(notation) : []),
  ];
  return [
    heading(say("Assumptions and notation", "Asumsi dan Notasi")),
    {
      kind: "table",
      caption: say("The policy and its assumptions", "Data polis dan asumsi perhitungan"),
      headings: [say("Item", "Keterangan"), say("Value", "Nilai")],
      rows: rows.filter((row) => !!row),
    },
    ...(lives.kind === "last-survivor"
      ? [
          paragraph(
            say(
              "After issue, the status means that at least one life is alive, without knowing which.",
              "Setelah polis terbit, status ini berarti sedikitnya satu tertanggung masih hidup, tanpa diketahui siapa.",
            ),
          ),
        ]
      : []),
  ];
}

export function premiumBlocks(notation: Notation, derivation: Derivation): Block[] {
  const { policy, style } = notation;
  const { say } = style;
  const { values, premiumYears: m, unitExpenses: expenses } = policy;
  const [benefits, annuity] = [notation.benefits(0), notation.annuity(0, m)];
  const [single, factor] = [notation.money(values.benefits(0)), notation.factor(policy.premiumAnnuity)];
  const blocks = [
    heading(say("Premiums", "Perhitungan Premi")),
    step(
      say("The actuarial present value of the benefits per unit", "Nilai sekarang aktuaria manfaat per satuan"),
      benefits,
      derivation.benefits(0),
      notation.factor(values.benefits(0)),
    ),
    step(
      say("The net single premium", "Premi tunggal bersih"),
      "\\mathrm{NSP}",
      {
        formula: `S \\times ${benefits}`,
        numbers: `${notation.sumInsured} \\times ${notation.factor(values.benefits(0))}`,
      },
      single,
    ),
    step(say("The premium annuity", "Anuitas premi"), annuity, derivation.annuity(0, m), factor),
    step(
      say("The yearly net premium", "Premi bersih per tahun"),
      "P",
      { formula: `\\frac{\\mathrm{NSP}}{${annuity}}`, numbers: `\\frac{${single}}{${factor}}` },
      notation.money(policy.unitNetPremium),
    ),
  ];
  if (!policy.expenses) return blocks;
  const label = say(
    "The gross premium that just pays for benefits and expenses",
    "Premi kotor yang tepat menutup manfaat dan biaya",
  );
  const [y, z, u] = [expenses.yearlyOfPremium, expenses.initialOfPremium, values.annuity(0, 1)].map((value) =>
    notation.factor(value),
  );
  const sides = {
    formula: `\\frac{\\mathrm{NSP} + X_{0}}{(1 - g) \\times ${annuity} - g_{1} \\times ${notation.annuity(0, 1)}}`,
    numbers: `\\frac{${single} + ${notation.money(policy.expenseValue(0))}}{(1 - ${y}) \\times ${factor} - ${z} \\times ${u}}`,
  };
  return [...blocks, step(label, "G", sides, notation.money(policy.unitEquivalencePremium))];
}
