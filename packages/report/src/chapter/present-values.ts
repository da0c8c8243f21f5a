import type { Column, Commutation } from "./columns";
import type { Notation } from "./notation";
import type { Sides } from "./step";

type Part = readonly [sign: "+" | "-", column: Column, time: number];

const bound = (end: number): string => (Number.isFinite(end) ? `${end}` : "\\infty");

/** Shows where present values come from: each one's definition, and then its ratio of commutation columns. */
export class Derivation {
  constructor(
    private readonly notation: Notation,
    private readonly columns: Commutation,
  ) {}

  /** One signed sum of commutation values over another. */
  private ratio(top: readonly Part[], bottom: readonly Part[], definition?: string): Sides {
    const fraction = (term: (column: Column, time: number) => string): string => {
      const sum = (parts: readonly Part[]): string =>
        parts
          .filter(([, , time]) => Number.isFinite(time))
          .map(([sign, column, time], k) => `${k ? ` ${sign} ` : ""}${term(column, time)}`)
          .join("");
      return `\\frac{${sum(top)}}{${sum(bottom)}}`;
    };
    const symbols = fraction((column, time) => this.columns.symbol(column, time));
    return {
      formula: definition ? `${definition} = ${symbols}` : symbols,
      numbers: fraction((column, time) => this.columns.figure(column, time)),
    };
  }

  private endowment(t: number, years: string): string {
    return `${this.notation.discount(t, years)} \\; {}_{${years}}p_{${this.notation.status(t)}}`;
  }

  annuity(t: number, until: number): Sides {
    const { contract, lives } = this.notation.policy;
    const r = contract.premiumFrequency;
    const definition =
      r === "continuous"
        ? `\\int_{0}^{${bound(until - t)}} ${this.endowment(t, "s")} \\, ds`
        : `${r === 1 ? "" : `\\frac{1}{${r}} `}\\sum_{k=0}^{${bound((until - t) * r - 1)}} ${this.endowment(t, r === 1 ? "k" : `k/${r}`)}`;
    const top: Part[] = [
      ["+", "N", t],
      ["-", "N", until < lives.lifespan ? until : Infinity],
    ];
    return this.ratio(top, [["+", "D", t]], t === 0 ? definition : undefined);
  }

  /** The premium per unit of whole life from time t, payable for `years`. */
  wholeLifePremium(t: number, years: number): Sides {
    return this.ratio(
      [["+", "M", t]],
      [
        ["+", "N", t],
        ["-", "N", t + years],
      ],
    );
  }

  /** The value of the first year's cover of 1. */
  firstYear(): Sides {
    return this.ratio([["+", "C", 0]], [["+", "D", 0]]);
  }

  /** The benefits of a textbook product at issue, as a sum or an integral. */
  private definition(): string {
    const { notation } = this;
    const { type, term, benefitTiming, deferral } = notation.policy.contract;
    const status = notation.status(0);
    const over = `\\sum_{k=${deferral}}^{${bound(term - 1)}}`;
    if (type === "annuity") return `${over} ${this.endowment(0, "k")}`;
    const onDeath =
      benefitTiming === "moment-of-death"
        ? `\\int_{${deferral}}^{${bound(term)}} ${this.endowment(0, "s")} \\; \\mu_{${status}}(s) \\, ds`
        : `${over} ${notation.discount(0, "k+1")} \\; {}_{k|}q_{${status}}`;
    return [type !== "pure-endowment" && onDeath, type.endsWith("endowment") && this.endowment(0, `${term}`)]
      .filter(Boolean)
      .join(" + ");
  }

  benefits(t: number): Sides {
    const { type, term, deferral } = this.notation.policy.contract;
    if (t === term) return {};
    const column = type === "annuity" ? "N" : "M";
    const cover: Part[] =
      type === "pure-endowment"
        ? []
        : [
            ["+", column, Math.max(t, deferral)],
            ["-", column, term],
          ];
    const top: Part[] = this.columns.hasH
      ? [["+", "H", t]]
      : type.endsWith("endowment")
        ? [...cover, ["+", "D", term]]
        : cover;
    return this.ratio(top, [["+", "D", t]], t === 0 && this.notation.isStandard ? this.definition() : undefined);
  }
}
