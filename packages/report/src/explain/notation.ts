import type { Policy } from "@cadangan/contracts";
import { formatNumber, type Amount } from "@cadangan/core";
import type { Figure } from "../document";
import type { Style } from "../style";

/** A figure in TeX. As text, its commas and points get no extra space. */
export const tex = ({ figure }: Figure): string =>
  `\\text{${figure.replace("%", "\\%")}}`.replace("\\text{-", "-\\text{");

/** A figure as an operand: in brackets if it is negative. */
export const operand = (figure: Figure): string => (figure.figure.startsWith("-") ? `(${tex(figure)})` : tex(figure));

/** One policy's actuarial symbols and numbers, in TeX. */
export class Notation {
  constructor(
    readonly policy: Policy,
    readonly style: Style,
  ) {}

  /** A value per unit as money. */
  money(perUnit: number): string {
    return operand(this.style.money(this.policy.money(perUnit)));
  }

  /** A factor, with enough digits to redo the step to about a ten-billionth of the sum insured. */
  factor(value: Amount): string {
    return operand(this.style.digits(value, 11));
  }

  get sumInsured(): string {
    return tex(this.style.number(this.policy.sumInsured));
  }

  /** The status t years on: 35, [35]+1, 33:29, or the same under a bar for a last survivor. */
  status(t: number): string {
    const { kind, lives } = this.policy.lives;
    const written = (age: number): string =>
      formatNumber(Number(age.toFixed(6)), this.style.language).replace(",", "{,}");
    const ages = lives.map(({ age, mortality }) =>
      mortality.description.issueAge === undefined ? written(age + t) : `[${written(age)}]${t ? `+${t}` : ""}`,
    );
    return kind === "last-survivor" ? `\\overline{${ages.join(":")}}` : ages.join(":");
  }

  private during(t: number, years: number): string {
    return Number.isFinite(years) ? `${this.status(t)}:\\overline{${years}}|` : this.status(t);
  }

  private get letterA(): string {
    return this.policy.contract.benefitTiming === "moment-of-death" ? "\\bar{A}" : "A";
  }

  /** The premium annuity at t, payable until time `until`. */
  annuity(t: number, until: number): string {
    const { premiumFrequency, premiumYears, term } = this.policy.contract;
    const letter =
      premiumFrequency === "continuous"
        ? "\\bar{a}"
        : premiumFrequency === 1
          ? "\\ddot{a}"
          : `\\ddot{a}^{(${premiumFrequency})}`;
    const forLife = until === this.policy.lives.lifespan && premiumYears === Infinity && term === Infinity;
    return `${letter}_{${this.during(t, forLife ? Infinity : until - t)}}`;
  }

  /** The insurance of 1 at t for `years`, or for life. */
  insurance(t: number, years: number): string {
    return `${this.letterA}${Number.isFinite(years) ? "^{1}" : ""}_{${this.during(t, years)}}`;
  }

  /** Whether the benefits are those of a textbook product, with a symbol of their own. */
  get isStandard(): boolean {
    const { terms, deferral, type } = this.policy.contract;
    return !terms.deathBenefits && !terms.survivalBenefits && (deferral === 0 || type !== "endowment");
  }

  /** The contract's benefits at t, per unit. */
  benefits(t: number): string {
    const { type, term, deferral } = this.policy.contract;
    if (!this.isStandard) return `B_{${t}}`;
    if (type === "pure-endowment") return `{}_{${term - t}}E_{${this.status(t)}}`;
    if (type === "endowment") return `${this.letterA}_{${this.during(t, term - t)}}`;
    const wait = Math.max(0, deferral - t);
    const years = term - t - wait;
    return (
      (wait > 0 ? `{}_{${wait}|}` : "") +
      (type === "annuity" ? `\\ddot{a}_{${this.during(t, years)}}` : this.insurance(t, years))
    );
  }

  /** The level premium of whole life from `start`, payable for `years`. */
  wholeLifePremium(start: number, years: number): string {
    const { premiumFrequency, benefitTiming } = this.policy.contract;
    const letter =
      premiumFrequency === "continuous" ? "\\bar{P}" : premiumFrequency === 1 ? "P" : `P^{(${premiumFrequency})}`;
    const of =
      benefitTiming === "moment-of-death" ? `(${this.insurance(start, Infinity)})` : `_{${this.status(start)}}`;
    return `${Number.isFinite(years) ? `{}_{${years}}` : ""}${letter}${of}`;
  }
}
