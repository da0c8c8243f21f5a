import { checkRate } from "@cadangan/core";
import type { Interest, InterestDefinition, RateWalk } from "../interest";
import { normalQuantile } from "../quantiles";
import type { Random } from "../random";
import { pathParameter, sigmaParameter, startParameter, stochasticModel, type PathOption } from "../stochastic";

/** Rates are effective annual rates. */
export interface RendlemanBartterParameters extends PathOption {
  readonly r0: number;
  readonly mu: number;
  readonly sigma: number;
}

/** A state price below this share of the total no longer matters. */
const NEGLIGIBLE = 1e-19;

/**
 * v(t+1)/v(t) for t = 0, 1, … in turn, by carrying state prices forward on an even grid of W.
 * Summing a Gaussian over an even grid converges faster than any power of the step: this one is good to about 1e-13.
 */
function expectedFactors(r0: number, drift: number, sigma: number): (t: number) => number {
  const step = Math.min(0.7, 0.25 / sigma);
  const reach = Math.ceil(8.5 / step);
  const bell = Float64Array.from({ length: 2 * reach + 1 }, (_, k) => Math.exp(-(((k - reach) * step) ** 2) / 2));
  const bellTotal = bell.reduce((sum, weight) => sum + weight);
  const ratio = Math.exp(sigma * step);
  let prices = Float64Array.of(1);
  let total = 1;
  let lowest = 0;

  return (t) => {
    const next = new Float64Array(prices.length + 2 * reach);
    for (let from = 0; from < prices.length; from++) {
      const price = prices[from]! / (total * bellTotal);
      for (let k = 0; k < bell.length; k++) next[from + k]! += price * bell[k]!;
    }
    lowest -= reach;
    total = 0;
    for (
      let node = 0, rate = r0 * Math.exp(drift * (t + 1) + sigma * step * lowest);
      node < next.length;
      node++, rate *= ratio
    ) {
      total += next[node]! /= 1 + rate;
    }
    const matters = (price: number): boolean => price > total * NEGLIGIBLE;
    const first = next.findIndex(matters);
    prices = next.subarray(first, next.findLastIndex(matters) + 1);
    lowest += first;
    return total;
  };
}

class Walk implements RateWalk {
  private logRate: number;

  constructor(
    private readonly start: number,
    private readonly drift: number,
    private readonly sigma: number,
    private readonly normal: Random["normal"],
  ) {
    this.logRate = start;
  }

  restart(): void {
    this.logRate = this.start;
  }

  step(): number {
    this.logRate += this.drift + this.sigma * this.normal();
    return 1 / (1 + Math.exp(this.logRate));
  }
}

function model(r0: number, mu: number, sigma: number, path?: number): Interest {
  const drift = mu - sigma ** 2 / 2;
  const { name, title } = rendlemanBartterModel;
  return stochasticModel(
    { model: name, title, parameters: { r0, mu, sigma }, path },
    expectedFactors(r0, drift, sigma),
    {
      quantile: (t, level) => r0 * Math.exp(drift * t + sigma * Math.sqrt(t) * normalQuantile(level)),
      restartedAt: (rate) => model(rate, mu, sigma),
      walk: (random) => new Walk(Math.log(r0), drift, sigma, random.normal),
    },
  );
}

/** Year k earns r_k = r0 exp((μ − σ²/2) k + σ W_k), and v(t) = E[∏ 1/(1 + r_k)], computed rather than sampled. */
export function rendlemanBartter({ r0, mu, sigma, path }: RendlemanBartterParameters): Interest {
  return model(
    checkRate("r0", r0, { above: 0, max: 1 }),
    checkRate("mu", mu, { min: -1, max: 1 }),
    checkRate("sigma", sigma, { min: 0, max: 2 }),
    path,
  );
}

export const rendlemanBartterModel: InterestDefinition = {
  name: "rendleman-bartter",
  title: { en: "Rendleman-Bartter", id: "Rendleman-Bartter" },
  parameters: {
    r0: startParameter,
    mu: { kind: "number", example: 0.01, label: { en: "Drift μ", id: "Drift μ" } },
    sigma: sigmaParameter(0.1),
    path: pathParameter,
  },
  create: rendlemanBartter,
};
