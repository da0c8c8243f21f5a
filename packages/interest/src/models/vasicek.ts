import type { Interest, InterestDefinition, RateWalk } from "../interest";
import { normalQuantile } from "../quantiles";
import type { Random } from "../random";
import {
  checkMeanReverting,
  decay,
  meanRevertingParameters,
  stochasticModel,
  type MeanRevertingParameters,
} from "../stochastic";

/** The variance of ∫r over t years when σ = 1. The closed form cancels badly for a small speed, so a series takes over. */
function integralVariance(speed: number, t: number): number {
  const x = speed * t;
  if (x > 0.5) return (t - 2 * decay(speed, t) + decay(2 * speed, t)) / speed ** 2;
  let sum = 0;
  for (let n = 3, term = 1 / 6; n < 24; term *= -x / ++n) sum += (2 ** (n - 1) - 2) * term;
  return t ** 3 * sum;
}

/** The year's closing rate and its integral are jointly normal, so a yearly step is exact. */
function walk({ r0, speed, mean, sigma }: MeanRevertingParameters, { normal }: Random): RateWalk {
  const [kept, weight] = [Math.exp(-speed), decay(speed, 1)];
  const rateSpread = Math.sqrt(decay(2 * speed, 1));
  const shared = weight ** 2 / 2 / rateSpread;
  const own = Math.sqrt(integralVariance(speed, 1) - shared ** 2);
  let gap = r0 - mean;
  return {
    restart() {
      gap = r0 - mean;
    },
    step() {
      const shock = normal();
      const integral = mean + gap * weight + sigma * (shared * shock + own * normal());
      gap = gap * kept + sigma * rateSpread * shock;
      return Math.exp(-integral);
    },
  };
}

function model(parameters: MeanRevertingParameters, path?: number): Interest {
  const { r0, speed, mean, sigma } = parameters;
  const logPrice = (t: number): number =>
    -mean * t - (r0 - mean) * decay(speed, t) + (sigma ** 2 * integralVariance(speed, t)) / 2;
  const description = {
    model: vasicekModel.name,
    title: vasicekModel.title,
    parameters: { r0, speed, mean, sigma },
    path,
  };
  return stochasticModel(description, (t) => Math.exp(logPrice(t + 1) - logPrice(t)), {
    quantile: (t, level) =>
      mean + (r0 - mean) * Math.exp(-speed * t) + sigma * Math.sqrt(decay(2 * speed, t)) * normalQuantile(level),
    restartedAt: (rate) => model({ ...parameters, r0: rate }),
    walk: (random) => walk(parameters, random),
  });
}

/** dr = speed (mean − r) dt + σ dW. Rates may be negative. */
export function vasicek(parameters: MeanRevertingParameters): Interest {
  return model(checkMeanReverting(parameters, -1), parameters.path);
}

export const vasicekModel: InterestDefinition = {
  name: "vasicek",
  title: { en: "Vasicek", id: "Vasicek" },
  parameters: meanRevertingParameters(0.01),
  create: vasicek,
};
