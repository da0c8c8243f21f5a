import type { Interest, InterestDefinition, RateWalk } from "../interest";
import { noncentralChiSquareQuantile } from "../quantiles";
import type { Random } from "../random";
import {
  checkMeanReverting,
  decay,
  meanRevertingParameters,
  stochasticModel,
  type MeanRevertingParameters,
} from "../stochastic";

/** Below this σ the rate's spread is lost in rounding. */
const CERTAIN = 1e-9;

/** ln of the bond price, arranged to hold its precision as σ or the speed goes to 0. */
function logPrice({ r0, speed, mean, sigma }: MeanRevertingParameters, t: number): number {
  const gamma = Math.sqrt(speed ** 2 + 2 * sigma ** 2);
  if (gamma === 0) return -r0 * t;
  const b = decay(gamma, t);
  const y = (sigma ** 2 * b) / (gamma + speed);
  const logA = ((2 * speed * mean) / (gamma + speed)) * (b * (y === 0 ? 1 : -Math.log1p(-y) / y) - t);
  return logA - (r0 * 2 * b) / ((gamma + speed) * b + 2 * Math.exp(-gamma * t));
}

/**
 * Given a year's end rates and its Poisson count N, −ln E[exp(−u ∫r)] = ends × (r + r') + count × (degrees/2 + 2N)
 * (Broadie and Kaya's transform). The hyperbolic functions are summed as series, which do not cancel at small σ.
 */
function bridgeTransform(speed: number, sigma: number, u: number): { ends: number; count: number } {
  const terms = 5000;
  const tail = 1 / (4 * Math.PI ** 2 * (terms + 0.5));
  const lift = 2 * u * sigma ** 2;
  let [ends, count] = [8 * u * tail, lift * tail];
  for (let n = terms; n >= 1; n--) {
    const wave = (2 * Math.PI * n) ** 2;
    ends += (8 * u * wave) / ((speed ** 2 + wave) * (speed ** 2 + lift + wave));
    count += Math.log1p(lift / (speed ** 2 + wave));
  }
  return { ends, count };
}

/**
 * The rate moves by its exact law, a Poisson mixture of gammas, whether or not the Feller condition holds.
 * The year's integral is a gamma variable with exactly the right mean discount and nearly the right variance.
 */
function walk(parameters: MeanRevertingParameters, random: Random): RateWalk {
  const { r0, speed, mean, sigma } = parameters;
  const [kept, weight] = [Math.exp(-speed), decay(speed, 1)];
  const scale = (sigma ** 2 * weight) / 2;
  const halfDegrees = (2 * speed * mean) / sigma ** 2;
  const [once, twice] = [bridgeTransform(speed, sigma, 1), bridgeTransform(speed, sigma, 2)];
  let rate = r0;
  return {
    restart() {
      rate = r0;
    },
    step() {
      const start = rate;
      if (sigma < CERTAIN) {
        rate = mean + (start - mean) * kept;
        return Math.exp(-mean - (start - mean) * weight);
      }
      const jumps = random.poisson((start * kept) / scale);
      rate = scale * random.gamma(halfDegrees + jumps);
      const first = once.ends * (start + rate) + once.count * (halfDegrees + 2 * jumps);
      const second = twice.ends * (start + rate) + twice.count * (halfDegrees + 2 * jumps);
      const spread = 2 - second / first;
      return Math.exp(spread > 0 ? -spread * random.gamma(first / Math.log1p(spread)) : -first);
    },
  };
}

function quantile({ r0, speed, mean, sigma }: MeanRevertingParameters, t: number, level: number): number {
  const kept = Math.exp(-speed * t);
  if (t === 0 || sigma < CERTAIN) return mean + (r0 - mean) * kept;
  const scale = (sigma ** 2 * decay(speed, t)) / 4;
  return scale * noncentralChiSquareQuantile(level, (4 * speed * mean) / sigma ** 2, (r0 * kept) / scale);
}

function model(parameters: MeanRevertingParameters, path?: number): Interest {
  const description = { model: cirModel.name, title: cirModel.title, parameters: { ...parameters }, path };
  return stochasticModel(description, (t) => Math.exp(logPrice(parameters, t + 1) - logPrice(parameters, t)), {
    quantile: (t, level) => quantile(parameters, t, level),
    restartedAt: (rate) => model({ ...parameters, r0: rate }),
    walk: (random) => walk(parameters, random),
  });
}

/** Cox, Ingersoll and Ross: dr = speed (mean − r) dt + σ √r dW. */
export function cir(parameters: MeanRevertingParameters): Interest {
  return model(checkMeanReverting(parameters, 0), parameters.path);
}

export const cirModel: InterestDefinition = {
  name: "cir",
  title: { en: "Cox-Ingersoll-Ross", id: "Cox-Ingersoll-Ross" },
  parameters: meanRevertingParameters(0.05),
  create: cir,
};
