import { commutationColumns, type CommutationRow } from "@cadangan/contracts";
import { unlessRefused } from "@cadangan/core";
import type { Block, Step } from "../document";
import { paragraph } from "../style";
import { tex, type Notation } from "./notation";

type Sides = Pick<Step, "formula" | "numbers">;
type Column = "D" | "N" | "M";
type Part = readonly [sign: "+" | "-", column: Column, time: number];

const bound = (end: number): string => (Number.isFinite(end) ? `${end}` : "\\infty");

/** Shows where present values come from: commutation columns where they apply, and otherwise the sum over the years. */
export class Derivation {
  private readonly columns: readonly CommutationRow[] | undefined;

  constructor(private readonly notation: Notation) {
    const { lives, interest, contract, lastYear } = notation.policy;
    const applies =
      interest.constantRate !== undefined &&
      lives.kind !== "last-survivor" &&
      lives.lives.length <= 2 &&
      !lives.dependence;
    const yearly = contract.premiumFrequency === 1 && contract.benefitTiming === "end-of-year";
    // The columns run to the end of life, where a formula may be no law, or its tail endless.
    const rows =
      (applies &&
        yearly &&
        notation.isStandard &&
        unlessRefused(() => commutationColumns(lives, interest.constantRate!))) ||
      [];
    // Past its last row a closed table holds zeros, but a law or a short table does not.
    const reach = Math.max(
      21,
      ...[contract.term, contract.premiumYears, contract.deferral, lastYear].filter(Number.isFinite),
    );
    const closed = rows.length === lives.lifespan;
    this.columns =
      rows.length > 0 && (closed || rows.length > reach) && rows[0]!.D.gt(1e-6) && !rows.at(-1)!.D.isZero()
        ? rows
        : undefined;
  }

  /** One signed sum of commutation values over another, which is D at time t unless it is given. */
  private ratio(t: number, top: readonly Part[], bottom: readonly Part[] = [["+", "D", t]]): Sides {
    const { notation, columns } = this;
    const fraction = (term: (column: Column, time: number) => string): string => {
      const sum = (parts: readonly Part[]): string =>
        parts
          .filter(([, , time]) => Number.isFinite(time))
          .map(([sign, column, time], k) => `${k ? ` ${sign} ` : ""}${term(column, time)}`)
          .join("");
      return `\\frac{${sum(top)}}{${sum(bottom)}}`;
    };
    return {
      formula: fraction((column, time) => `${column}_{${notation.status(time)}}`),
      numbers: fraction((column, time) => tex(notation.style.digits(columns![time]?.[column] ?? 0, 12))),
    };
  }

  /** The first two and the last of the terms from time `from` up to `to`, each a pure endowment times that year's value. */
  private series(from: number, to: number, yearValue: (t: number) => number): string {
    const { notation } = this;
    const { values } = notation.policy;
    const times = Array.from({ length: Math.min(to, values.lastTime + 1) - from }, (_, k) => from + k).filter(
      (t) => yearValue(t) !== 0,
    );
    const short = (value: number): string => tex(notation.style.digits(value, 7));
    const term = (t: number): string =>
      [values.pureEndowment(t, from), yearValue(t)]
        .filter((value) => value !== 1)
        .map(short)
        .join(" \\times ") || "1";
    if (times.length <= 3) return times.map(term).join(" + ") || "0";
    return [term(times[0]!), term(times[1]!), "\\cdots", ...(Number.isFinite(to) ? [term(times.at(-1)!)] : [])].join(
      " + ",
    );
  }

  /** The discount factor from time t over `years`. */
  private discount(t: number, years: string): string {
    if (this.notation.policy.interest.constantRate !== undefined) return `v^{${years}}`;
    return t === 0 ? `v(${years})` : `\\frac{v(${t} + ${years})}{v(${t})}`;
  }

  private endowment(t: number, years: string): string {
    return `${this.discount(t, years)} \\; {}_{${years}}p_{${this.notation.status(t)}}`;
  }

  annuity(t: number, until: number): Sides {
    const { contract, values, lives } = this.notation.policy;
    if (this.columns)
      return this.ratio(t, [
        ["+", "N", t],
        ["-", "N", until < lives.lifespan ? until : Infinity],
      ]);
    const r = contract.premiumFrequency;
    const formula =
      r === "continuous"
        ? `\\int_{0}^{${bound(until - t)}} ${this.endowment(t, "s")} \\, ds`
        : `${r === 1 ? "" : `\\frac{1}{${r}} `}\\sum_{k=0}^{${bound((until - t) * r - 1)}} ${this.endowment(t, r === 1 ? "k" : `k/${r}`)}`;
    return {
      formula,
      numbers: this.series(t, until, (year) => (year < values.factors.end ? values.factors.instalments(year) : 0)),
    };
  }

  /** The premium per unit of whole life from time t, payable for `years`. */
  wholeLifePremium(t: number, years: number): Sides {
    const { notation } = this;
    if (this.columns)
      return this.ratio(
        t,
        [["+", "M", t]],
        [
          ["+", "N", t],
          ["-", "N", t + years],
        ],
      );
    const values = notation.policy.wholeLifeValues;
    return {
      formula: `\\frac{${notation.insurance(t, Infinity)}}{${notation.annuity(t, t + years)}}`,
      numbers: `\\frac{${notation.factor(values.benefits(t))}}{${notation.factor(values.annuity(t, t + years))}}`,
    };
  }

  benefits(t: number): Sides {
    const { notation } = this;
    const { contract, values } = notation.policy;
    const { type, term, benefitTiming } = contract;
    if (t === term) return {};
    const start = Math.max(t, contract.deferral);
    if (this.columns) {
      const column = type === "annuity" ? "N" : "M";
      const cover: Part[] =
        type === "pure-endowment"
          ? []
          : [
              ["+", column, start],
              ["-", column, term],
            ];
      return this.ratio(t, type.endsWith("endowment") ? [...cover, ["+", "D", term]] : cover);
    }
    const [status, left] = [notation.status(t), term - t];
    const from = notation.isStandard ? start - t : 0;
    const amount = (letter: string, time: string): string =>
      notation.isStandard ? "" : `${letter}_{${t > 0 ? `${t}+` : ""}${time}} \\, `;
    const onDeath =
      benefitTiming === "moment-of-death"
        ? `\\int_{${from}}^{${bound(left)}} ${amount("b", "s")}${this.endowment(t, "s")} \\; \\mu_{${status}}(s) \\, ds`
        : `\\sum_{k=${from}}^{${bound(left - 1)}} ${amount("b", "k")}${this.discount(t, "k+1")} \\; {}_{k|}q_{${status}}`;
    const yearly = (last: number): string =>
      `\\sum_{k=${from}}^{${bound(last)}} ${amount("e", "k")}${this.endowment(t, "k")}`;
    const parts = !notation.isStandard
      ? [onDeath, yearly(left)]
      : type === "annuity"
        ? [yearly(left - 1)]
        : [type !== "pure-endowment" && onDeath, type.endsWith("endowment") && this.endowment(t, `${left}`)];
    const yearValue = (year: number): number =>
      contract.survivalBenefit(year) +
      (year < values.factors.end ? contract.deathBenefit(year) * values.factors.insurance(year) : 0);
    return { formula: parts.filter(Boolean).join(" + "), numbers: this.series(t, term + 1, yearValue) };
  }

  /** The table that the steps draw on. */
  table(): Block[] {
    const { policy, style } = this.notation;
    const { say, number, digits } = style;
    const { factors } = policy.values;
    if (this.columns) {
      const rows = this.columns.slice(0, Math.max(policy.lastYear, 20) + 1);
      const decimals = rows[0]!.D.gt(1e6) ? 2 : 4;
      const two = policy.lives.lives.length === 2;
      return [
        paragraph(
          say("Each table starts with 100,000 lives. ", "Tiap tabel dimulai dengan 100.000 orang. ") +
            (two
              ? say(
                  "For two lives, l is the product of theirs and v is raised to the mean age.",
                  "Untuk dua tertanggung, l adalah hasil kali keduanya dan v dipangkatkan rata-rata usia.",
                )
              : ""),
        ),
        {
          kind: "table",
          headings: [say("Age", "Usia"), "q", "D", "N", "C", "M"],
          rows: rows.map(({ ages, q, D, N, C, M }) => [
            { figure: ages.map((age) => digits(age, 8).figure).join(":") },
            number(q, 8),
            ...[D, N, C, M].map((value) => number(value, decimals)),
          ]),
        },
      ];
    }
    const years = Array.from({ length: Math.min(policy.lastYear + 1, factors.end) }, (_, t) => t);
    return [
      paragraph(
        say(
          "For each policy year t: p, the chance of lasting it; v, its discount factor; tEx, the value at issue of 1 at t; and the values at t of 1 on death in the year and of the year's premium of 1. Each term of the sums below is tEx times that year's value.",
          "Untuk tiap tahun polis t: p, peluang bertahan setahun; v, faktor diskonnya; tEx, nilai tunai saat terbit dari 1 pada saat t; serta nilai pada saat t dari santunan 1 dan dari premi 1 pada tahun itu. Tiap suku penjumlahan di bawah adalah tEx dikali nilai tahun itu.",
        ),
      ),
      {
        kind: "table",
        headings: ["t", "p", "v", "tEx", say("On death", "Santunan"), say("Premium", "Premi")],
        rows: years.map((t) => [
          number(t),
          ...[
            factors.survival(t),
            factors.discount(t),
            policy.values.pureEndowment(t),
            factors.insurance(t),
            factors.instalments(t),
          ].map((value) => number(value, 8)),
        ]),
      },
    ];
  }
}
