import { checkNumber } from "@cadangan/core";
import { randomBinomial, randomGamma, randomNormal, randomPoisson } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export const SEEDS = { min: 0, max: 2 ** 32 - 1, whole: true };

/** Repeatable random draws. */
export interface Random {
  /** In [0, 1). */
  uniform(): number;
  normal(): number;
  /** With scale 1. */
  gamma(shape: number): number;
  poisson(mean: number): number;
  binomial(trials: number, chance: number): number;
}

/**
 * The draws for a seed from 0 to 2^32 − 1. Each `stream` of a seed is independent of the others.
 * Users publish their seeds, so both libraries are held at exact versions and a test pins the draws.
 */
export function seededRandom(seed: number, stream = 0): Random {
  const generator = xoroshiro128plus(checkNumber("seed", seed, SEEDS));
  // Neighbouring seeds start from nearly the same state; a jump mixes it.
  for (let jumps = 0; jumps <= stream; jumps++) generator.jump();
  const uniform = (): number => uniformFloat64(generator);
  const gamma = randomGamma.source(uniform);
  const poisson = randomPoisson.source(uniform);
  const binomial = randomBinomial.source(uniform);
  return {
    uniform,
    normal: randomNormal.source(uniform)(),
    gamma: (shape) => gamma(shape)(),
    poisson: (mean) => poisson(mean)(),
    binomial: (trials, chance) => binomial(trials, chance)(),
  };
}
