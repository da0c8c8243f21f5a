import { commutationColumns, type YearFactors } from "@cadangan/contracts";
import { Money, unlessRefused } from "@cadangan/core";
import type { Block, Figure } from "../document/index";
import type { Notation } from "./notation";
import { step } from "./step";

export type Column = "D" | "N" | "C" | "M" | "H";
type Row = Readonly<Record<Column | "l", Money>>;

const RADIX = 100_000;

/**
 * Commutation columns for any status, interest and timing, so that every present value is a ratio that a reader can redo.
 * D is l discounted; N sums the premiums of 1, M the claims of 1, and H the contract's own benefits.
 */
export class Commutation {
  /** Whether D is the textbook's v^x l, indexed by age. Otherwise it is indexed by time. */
  private readonly byAge: boolean;
  private readonly factors: YearFactors;
  private readonly rows: Row[] = [];
  private readonly decimals: number;
  /** Whether the benefits need a column of their own. */
  readonly hasH: boolean;

  constructor(
    private readonly notation: Notation,
    private readonly comparesWithWholeLife: boolean,
  ) {
    const { policy } = notation;
    const { lives, interest, contract, values } = policy;
    const rate = interest.constantRate;
    const isPlain = lives.kind !== "last-survivor" && lives.lives.length <= 2 && !lives.dependence;
    // A formula may be no law at the ages that these columns run to, or its tail endless.
    const first = isPlain ? unlessRefused(() => commutationColumns(lives, 1)[0]) : undefined;
    const whole = comparesWithWholeLife || rate !== undefined ? unlessRefused(() => policy.wholeLifeValues) : undefined;
    const factors = (this.factors = whole && whole.factors.end >= values.factors.end ? whole.factors : values.factors);
    this.byAge = first !== undefined && rate !== undefined;
    this.hasH = !notation.isStandard || (contract.type === "annuity" && contract.premiumFrequency !== 1);

    const [annuities, insurances] = [[0], [0]];
    for (let t = factors.end - 1; t >= 0; t--) {
      const carry = factors.discount(t) * factors.survival(t);
      annuities.push(factors.instalments(t) + carry * annuities.at(-1)!);
      insurances.push(factors.insurance(t) + carry * insurances.at(-1)!);
    }
    const times = [policy.lastYear, contract.term, policy.premiumYears, contract.deferral, 20].filter(Number.isFinite);
    let l = first?.l ?? new Money(RADIX);
    let D = this.byAge ? l.times(new Money(rate!).plus(1).pow(-this.meanAge)) : l;
    for (let t = 0; t <= Math.min(factors.end, Math.max(...times)); t++) {
      const [N, M] = [annuities, insurances].map((column) => D.times(column[factors.end - t]!)) as [Money, Money];
      const C = D.times(t < factors.end ? factors.insurance(t) : 0);
      this.rows.push({ l, D, N, C, M, H: D.times(t <= values.factors.end ? values.benefits(t) : 0) });
      if (t < factors.end) [l, D] = [l.times(factors.survival(t)), D.times(factors.discount(t) * factors.survival(t))];
    }
    this.decimals = this.rows[0]!.D.gt(1e6) ? 2 : 4;
  }

  private get meanAge(): number {
    const { lives } = this.notation.policy.lives;
    return lives.reduce((sum, { age }) => sum + age, 0) / lives.length;
  }

  symbol(column: Column, t: number): string {
    return `${column}_{${this.byAge ? this.notation.status(t) : t}}`;
  }

  figure(column: Column | "l", t: number): string {
    return this.notation.factor(this.rows[t]?.[column] ?? 0, this.decimals);
  }

  private definitions(): Block[] {
    const { notation, factors, byAge } = this;
    const { policy, style } = notation;
    const { say } = style;
    const { premiumFrequency: r, benefitTiming } = policy.contract;
    const two = policy.lives.lives.length === 2;
    const at = (time: string): string => (!byAge ? time : two ? `x+${time}:y+${time}` : `x+${time}`);
    const age = (time: string): string => (two && byAge ? at(time) : `x+${time}`);
    const l = `l_{${age("t")}}`;
    const rate = policy.interest.constantRate;
    const discounted = !byAge ? notation.discount(0, "t") : `v^{${two ? "(x+y)/2" : "x"}+t}`;
    const instalments =
      r === 1 ? "" : ` \\, ${r === "continuous" ? "\\bar{a}" : `\\ddot{a}^{(${r})}`}_{${age("k")}:\\overline{1}|}`;
    const cover =
      benefitTiming === "moment-of-death"
        ? `\\bar{A}^{1}_{${age("t")}:\\overline{1}|}`
        : `${rate === undefined ? "\\frac{v(t+1)}{v(t)}" : "v"} \\, q_{${age("t")}}`;
    const toEnd = (term: string): string =>
      `\\sum_{k=t}^{${factors.end === policy.contract.term ? "n-1" : "\\infty"}} ${term}`;
    const within = say(
      ". The value over one year is found from the survival within that year, by its sum or by Gauss-Legendre quadrature.",
      ". Nilai untuk satu tahun diperoleh dari peluang hidup di dalam tahun itu, dengan penjumlahan atau kuadratur Gauss-Legendre.",
    );
    const column = (name: Column, formula: string, rest = ""): Block =>
      step(say(`The column ${name}`, `Simbol komutasi ${name}`) + rest, `${name}_{${at("t")}}`, { formula });
    const first = {
      formula: `v^{${notation.exact(this.meanAge)}} \\, l_{${notation.status(0)}}`,
      numbers: `\\left(1 + ${notation.exact(rate ?? 0)}\\right)^{-${notation.exact(this.meanAge)}} \\times ${this.figure("l", 0)}`,
    };
    return [
      column("D", `${discounted} \\, ${l}`),
      ...(byAge
        ? [step(say("Its first value", "Nilai pertamanya"), this.symbol("D", 0), first, this.figure("D", 0))]
        : []),
      column("N", toEnd(`D_{${at("k")}}${instalments}`), r === 1 ? "" : within),
      column("C", `D_{${at("t")}} \\, ${cover}`, benefitTiming === "moment-of-death" && r === 1 ? within : ""),
      column("M", toEnd(`C_{${at("k")}}`)),
      ...(this.hasH
        ? [column("H", `\\sum_{k=t}^{n} \\left(b_{k} \\, C_{${at("k")}} + e_{k} \\, D_{${at("k")}}\\right)`)]
        : []),
    ];
  }

  /** The columns' definitions, and the table that the steps draw on. */
  blocks(): Block[] {
    const { notation, factors, decimals } = this;
    const { policy, style } = notation;
    const { say, number, digits } = style;
    const { lives } = policy.lives;
    const names = ["l", "D", "N", "C", "M", ...(this.hasH ? ["H" as const] : [])] as const;
    const last = Math.max(policy.lastYear, this.comparesWithWholeLife ? 20 : 0);
    const cell = (value: Money): Figure => number(value, decimals);
    const start = this.rows[0]!.l.eq(RADIX)
      ? say("l starts at 100,000.", "Kolom l dimulai dari 100.000.")
      : say(
          "Each life's table starts with 100,000 lives at its first age",
          "Tabel tiap tertanggung dimulai dengan 100.000 orang pada usia pertamanya",
        ) + (lives.length > 1 ? say(", and l is the product of the two.", ", dan l adalah hasil kali keduanya.") : ".");
    return [
      ...this.definitions(),
      {
        kind: "table",
        caption: say("The life table and commutation columns", "Tabel mortalitas dan simbol komutasi"),
        lead: start,
        headings: ["t", say("Age", "Usia"), "q", ...names],
        rows: this.rows
          .slice(0, last + 1)
          .map((row, t) => [
            number(t),
            { figure: lives.map(({ age }) => digits(age + t, 8).figure).join(":") },
            t < factors.end ? number(1 - factors.survival(t), 8) : "",
            ...names.map((name) => (name === "C" && t === factors.end ? "" : cell(row[name]))),
          ]),
      },
    ];
  }
}
