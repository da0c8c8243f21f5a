import type { Random, RateWalk } from "@cadangan/interest";
import type { Schedule } from "../schedule";
import { policyYears, type Outcome, type Year } from "./outcomes";

/** Up to this many lives, each death is drawn; above it, the number of deaths in each part of each year. */
const DRAWN_ONE_BY_ONE = 200;

/** A block of identical policies on one interest path at a time. All values are per policy and per unit. */
export class Block {
  /** The mean loss on the current path, over all the ways that deaths could fall. */
  expectedLoss = 0;
  /** The present values of the benefits and of the loss, for the deaths last drawn. */
  benefits = 0;
  loss = 0;

  private readonly years: readonly Year[];
  private readonly outcomes: readonly Outcome[];
  private readonly cumulative: Float64Array;
  /** The expected loss is the sum of these weights times the discount factors. */
  private readonly lossWeights: Float64Array;
  private readonly discount: Float64Array;
  /** What has been paid by a policy that reaches time t, including the payments at t. */
  private readonly benefitsSoFar: Float64Array;
  private readonly lossSoFar: Float64Array;

  constructor(
    schedule: Schedule,
    private readonly lives: number,
  ) {
    const years = (this.years = policyYears(schedule, lives > DRAWN_ONE_BY_ONE));
    const nothing = { early: 0, late: 0 };
    const survives = { year: years.length - 1, chance: years.at(-1)!.inForce, benefit: nothing, loss: nothing };
    this.outcomes = [...years.flatMap((year) => year.outcomes), survives];
    let sum = 0;
    this.cumulative = Float64Array.from(this.outcomes, ({ chance }) => (sum += chance));
    const column = (): Float64Array => new Float64Array(years.length + 1);
    [this.lossWeights, this.discount, this.benefitsSoFar, this.lossSoFar] = [column(), column(), column(), column()];

    years.forEach(({ inForce, atStart, premium, outcomes }, t) => {
      const survived = years[t + 1]?.inForce ?? 0;
      this.lossWeights[t]! += inForce * atStart - survived * premium.early;
      this.lossWeights[t + 1]! -= survived * premium.late;
      for (const { chance, loss } of outcomes) {
        this.lossWeights[t]! += chance * loss.early;
        this.lossWeights[t + 1]! += chance * loss.late;
      }
    });
  }

  /** Takes the next interest path from the walk. */
  drawInterest(walk: RateWalk): void {
    const { years, lossWeights, discount, benefitsSoFar, lossSoFar } = this;
    walk.restart();
    let factor = (discount[0] = 1);
    let benefits = (benefitsSoFar[0] = years[0]!.survivalBenefit);
    let loss = (lossSoFar[0] = years[0]!.atStart);
    let expected = lossWeights[0]!;
    for (let t = 1; t < years.length; t++) {
      const { premium } = years[t - 1]!;
      const { survivalBenefit, atStart } = years[t]!;
      loss -= premium.early * factor;
      discount[t] = factor *= walk.step();
      lossSoFar[t] = loss += (atStart - premium.late) * factor;
      benefitsSoFar[t] = benefits += survivalBenefit * factor;
      expected += lossWeights[t]! * factor;
    }
    this.expectedLoss = expected;
  }

  /** Draws the block's deaths on the current path. */
  drawDeaths(random: Random): void {
    const { lives, outcomes, cumulative } = this;
    this.benefits = this.loss = 0;
    if (lives <= DRAWN_ONE_BY_ONE) {
      for (let k = 0; k < lives; k++) this.count(outcomes[firstAbove(cumulative, random.uniform())]!, 1 / lives);
      return;
    }
    for (let k = 0, left = lives; left > 0; k++) {
      const outcome = outcomes[k]!;
      const remaining = 1 - cumulative[k]! + outcome.chance;
      const deaths =
        k === outcomes.length - 1 || remaining <= outcome.chance
          ? left
          : random.binomial(left, outcome.chance / remaining);
      this.count(outcome, deaths / lives);
      left -= deaths;
    }
  }

  private count({ year, benefit, loss }: Outcome, share: number): void {
    const early = this.discount[year]!;
    const late = this.discount[year + 1]!;
    this.benefits += share * (this.benefitsSoFar[year]! + benefit.early * early + benefit.late * late);
    this.loss += share * (this.lossSoFar[year]! + loss.early * early + loss.late * late);
  }
}

/** The first index whose value is above `level`, or the last index. */
function firstAbove(rising: Float64Array, level: number): number {
  let low = 0;
  for (let high = rising.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (rising[middle]! > level) high = middle;
    else low = middle + 1;
  }
  return low;
}
