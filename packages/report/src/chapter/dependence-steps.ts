import { price, statusOf, type Dependence, type Life } from "@cadangan/contracts";
import { unlessRefused } from "@cadangan/core";
import type { Block } from "../document/index";
import { capitalised, inCurrency, paragraph, subheading } from "../document/style";
import { dependenceWords } from "../views/assumptions";
import type { Notation } from "./notation";
import { step } from "./step";

const COPULAS: Readonly<Record<Dependence["copula"], (u: string, w: string, theta: string) => string>> = {
  clayton: (u, w, theta) => `\\left(${u}^{-${theta}} + ${w}^{-${theta}} - 1\\right)^{-1/${theta}}`,
  gumbel: (u, w, theta) =>
    `\\exp\\left(-\\left(\\left(-\\ln\\left(${u}\\right)\\right)^{${theta}} + \\left(-\\ln\\left(${w}\\right)\\right)^{${theta}}\\right)^{1/${theta}}\\right)`,
  frank: (u, w, theta) => {
    const less = (power: string): string => `\\left(e^{-${theta}${power}} - 1\\right)`;
    return `-\\frac{1}{${theta}} \\times \\ln\\left(1 + \\frac{${less(` \\times ${u}`)} \\times ${less(` \\times ${w}`)}}{e^{-${theta}} - 1}\\right)`;
  },
};

const TAUS: Readonly<Record<Dependence["copula"], (theta: string) => string>> = {
  clayton: (theta) => `\\frac{${theta}}{${theta} + 2}`,
  gumbel: (theta) => `1 - \\frac{1}{${theta}}`,
  frank: (theta) =>
    `1 - \\frac{4}{${theta}} \\times \\left(1 - \\frac{1}{${theta}} \\times \\int_{0}^{${theta}} \\frac{s}{e^{s} - 1} \\, ds\\right)`,
};

/** The premiums with the copula beside those of independent lives. */
function besideIndependence({ policy, style }: Notation): Block[] {
  const { say, money, number } = style;
  const { lives, interest, contract, expenses } = policy;
  const apart = unlessRefused(() =>
    price({ lives: statusOf({ kind: lives.kind }, [...lives.lives]), interest, contract, expenses }),
  );
  if (!apart) return [];
  const both = [policy, apart];
  return [
    {
      kind: "table",
      caption: say("The premiums with and without the copula", "Premi dengan dan tanpa copula") + inCurrency(style),
      headings: [
        say("Item", "Keterangan"),
        say("With the copula", "Dengan copula"),
        say("Independent", "Saling bebas"),
      ],
      rows: [
        [say("Single premium", "Premi tunggal"), ...both.map(({ singlePremium }) => money(singlePremium))],
        [say("Premium annuity", "Anuitas premi"), ...both.map(({ premiumAnnuity }) => number(premiumAnnuity, 6))],
        [say("Net premium, a year", "Premi bersih per tahun"), ...both.map(({ netPremium }) => money(netPremium))],
      ],
    },
  ];
}

/** For dependent lives: the copula, its tau, the chance of both living, and what it does to the premium. */
export function dependenceSteps(notation: Notation): Block[] {
  const { policy, style } = notation;
  const { dependence, kind, lives } = policy.lives;
  if (!dependence) return [];
  const { say } = style;
  const { copula, tau, applied } = dependence;
  const number = (value: number, decimals = 8): string => notation.factor(value, decimals);
  const theta = number(dependence.theta);
  const [qx, qy] = (lives as [Life, Life]).map((life) => number(1 - life.survival(0, 1))) as [string, string];
  const both = statusOf({ kind: "joint", dependence }, [...lives]).survival(0, 1);
  const inside = lives.every((life) => life.survival(0, 1) > 0 && life.survival(0, 1) < 1);
  const joined = (before: string, x: string, y: string): string =>
    `1 - ${before}q_{${x}} - ${before}q_{${y}} + K(${before}q_{${x}};\\, ${before}q_{${y}})`;
  return [
    subheading(capitalised(dependenceWords(dependence, style))),
    {
      kind: "step",
      label: say(
        "The copula K. Here u and w are two chances, and θ sets how strongly they are tied.",
        "Fungsi copula K. Di sini u dan w adalah dua peluang, dan θ mengatur kuatnya kebergantungan.",
      ),
      name: "K(u;\\, w)",
      formula: COPULAS[copula]("u", "w", "\\theta"),
    },
    step(
      say("Kendall's measure of dependence τ", "Ukuran kebergantungan τ Kendall"),
      "\\tau",
      { formula: TAUS[copula]("\\theta"), numbers: TAUS[copula](theta) },
      number(tau, 6),
    ),
    {
      kind: "step",
      label:
        applied === "yearly"
          ? say(
              "The chance that both lives survive t years. It is the product of each year's chance.",
              "Peluang kedua tertanggung bertahan t tahun. Nilainya adalah hasil kali peluang tiap tahun.",
            )
          : say(
              "The chance that both lives survive t years. The copula joins their chances of dying since issue.",
              "Peluang kedua tertanggung bertahan t tahun. Copula menggabungkan peluang meninggal keduanya sejak polis terbit.",
            ),
      name: "{}_{t}p_{x:y}",
      formula:
        applied === "yearly"
          ? `\\prod_{k=0}^{t-1} \\left(${joined("", "x+k", "y+k")}\\right)`
          : joined("{}_{t}", "x", "y"),
    },
    ...(inside
      ? [
          step(
            say("Its value for the first year", "Nilainya untuk tahun pertama"),
            "{}_{1}p_{x:y}",
            { numbers: `1 - ${qx} - ${qy} + \\left(${COPULAS[copula](qx, qy, theta)}\\right)` },
            number(both, 8),
          ),
        ]
      : []),
    ...(kind === "last-survivor"
      ? [
          {
            kind: "step",
            label: say("The chance that at least one survives", "Peluang sedikitnya satu orang bertahan"),
            name: "{}_{t}p_{\\overline{x:y}}",
            formula: "{}_{t}p_{x} + {}_{t}p_{y} - {}_{t}p_{x:y}",
          } as const,
          paragraph(
            say(
              "Reserves by who is alive are left out, since they would depend on when the first death fell.",
              "Cadangan menurut siapa yang masih hidup tidak ditampilkan, sebab bergantung pada saat kematian pertama.",
            ),
          ),
        ]
      : []),
    ...besideIndependence(notation),
  ];
}
