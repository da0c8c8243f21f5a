import type { Policy } from "@cadangan/contracts";
import { formatNumber, Money, type Amount } from "@cadangan/core";
import type { Style } from "../document/style";
import { held } from "./figures";

/** One policy's actuarial symbols and numbers, in TeX. */
export class Notation {
  private readonly decimals: number;

  constructor(
    readonly policy: Policy,
    readonly style: Style,
  ) {
    this.decimals = style.money(0).figure.slice(2).length;
  }

  amount(value: Amount): string {
    return held(value, this.decimals, true);
  }

  /** A value per unit as money. */
  money(perUnit: number): string {
    return this.amount(this.policy.money(perUnit));
  }

  /** A value that is no amount, to some decimals, or more if it is small. */
  factor(value: Amount, decimals = 8): string {
    return held(value, Math.max(decimals, 3 - new Money(value).e));
  }

  /** A given number, with all its digits. */
  exact(value: Amount): string {
    const shown = new Money(value).toSignificantDigits(15);
    return held(shown, shown.decimalPlaces());
  }

  get sumInsured(): string {
    return this.exact(this.policy.sumInsured);
  }

  /** The discount factor from time t over `years`. */
  discount(t: number, years: string): string {
    if (this.policy.interest.constantRate !== undefined) return years === "1" ? "v" : `v^{${years}}`;
    const end = /^\d+$/.test(years) ? t + Number(years) : `${t} + ${years}`;
    return t === 0 ? `v(${years})` : `\\frac{v(${end})}{v(${t})}`;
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
    if (!this.isStandard) return `U_{${t}}`;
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
