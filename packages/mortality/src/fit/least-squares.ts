import { levenbergMarquardt } from "ml-levenberg-marquardt";

/** The residual at one point, for the given parameters. */
export type Residual = (parameters: readonly number[], point: number) => number;

export interface Minimum {
  readonly parameters: readonly number[];
  readonly error: number;
  readonly converged: boolean;
}

/**
 * Minimises a sum of squared residuals, for parameters of about size 1. The library takes uphill steps, stops at a NaN,
 * throws on a singular matrix and never says whether it converged, so it is restarted from its best point and then checked.
 */
export function leastSquares(residual: Residual, points: number, start: readonly number[]): Minimum {
  const x = Array.from({ length: points }, (_, point) => point);
  const errorAt = (parameters: readonly number[]): number =>
    x.reduce((sum, point) => sum + residual(parameters, point) ** 2, 0);
  const isLowest = (parameters: readonly number[], error: number): boolean =>
    parameters.every((_, k) =>
      [-1e-4, 1e-4].every((move) => errorAt(parameters.with(k, parameters[k]! + move)) >= error * (1 - 1e-10) - 1e-26),
    );

  let parameters = start;
  for (const damping of [1e-3, 1e-6, 1, 1e3, 1e-3, 1e-6]) {
    try {
      parameters = levenbergMarquardt({ x, y: x.map(() => 0) }, (trial) => (point) => residual(trial, point), {
        initialValues: [...parameters],
        damping,
        maxIterations: 80,
        errorTolerance: 0,
        centralDifference: true,
        gradientDifference: 1e-6,
      }).parameterValues;
    } catch {
      continue;
    }
    const error = errorAt(parameters);
    if (Number.isFinite(error) && isLowest(parameters, error)) return { parameters, error, converged: true };
  }
  return { parameters, error: errorAt(parameters), converged: false };
}
