import { makehamHazard } from "../laws/makeham";
import { weibullHazard } from "../laws/weibull";
import { leastSquares, type Minimum } from "./least-squares";

/** One age of the table being fitted. `alive` is l, from 1 at the first age. */
export interface Observed {
  readonly age: number;
  readonly q: number;
  readonly alive: number;
}

export type Parameters = Record<string, number>;

/** A law in coordinates that the optimiser finds easy. */
interface Search {
  readonly start: readonly number[];
  parameters(point: readonly number[]): Parameters;
}

const hazardOf = ({ A = 0, B, c, shape, scale }: Parameters, age: number): number =>
  B === undefined ? weibullHazard(shape!, scale!)(age, 1) : makehamHazard(A, B, c!)(age, 1);

/** fitted − seen − seen ln(fitted / seen), by its series where the two nearly cancel. */
function deviance(seen: number, fitted: number): number {
  if (seen === 0) return fitted;
  const x = fitted / seen - 1;
  return (
    seen * (Math.abs(x) < 1e-3 ? x * x * (1 / 2 - x * (1 / 3 - x * (1 / 4 - x / 5))) : x - Math.log(fitted / seen))
  );
}

/** Each estimator as a residual. The squares of the deviance residuals sum to a constant less the log-likelihood. */
export const residuals = {
  likelihood: ({ q, alive }: Observed, fitted: number): number =>
    100 * Math.sign(fitted - q) * Math.sqrt(alive * (deviance(q, fitted) + deviance(1 - q, 1 - fitted))),
  "log-least-squares": ({ q }: Observed, fitted: number): number => Math.log(fitted / q),
};

/** The straight line through ln(force) against x(age), as its height at the mean x and its slope. */
function logForceLine(
  table: readonly Observed[],
  x: (age: number) => number,
): { middle: number; height: number; slope: number } {
  const points = table
    .filter(({ q }) => q > 0 && q < 1)
    .map(({ age, q }) => [x(age + 0.5), Math.log(-Math.log1p(-q))] as const);
  const mean = (of: (point: readonly [number, number]) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [middle, height] = [mean(([across]) => across), mean(([, up]) => up)];
  return {
    middle,
    height,
    slope: mean(([across, up]) => (across - middle) * (up - height)) / mean(([across]) => (across - middle) ** 2),
  };
}

function searches(table: readonly Observed[], law: string, givenA: number | undefined): Search[] {
  if (law === "weibull") {
    const { middle, height, slope } = logForceLine(table, Math.log);
    const parameters = ([level, logShape]: readonly number[]): Parameters => {
      const shape = Math.exp(logShape!);
      return { shape, scale: Math.exp((logShape! + (shape - 1) * middle - level!) / shape) };
    };
    return [{ start: [height, Math.log(Math.max(slope + 1, 0.05))], parameters }];
  }
  const { middle, height, slope } = logForceLine(table, (age) => age);
  const growing = ([level, growth]: readonly number[]): { B: number; c: number } => ({
    B: Math.exp(level! - (growth! / 20) * middle),
    c: Math.exp(growth! / 20),
  });
  const start = [height, 20 * slope || 1e-3];
  if (law === "gompertz") return [{ start, parameters: growing }];
  if (givenA !== undefined) return [{ start, parameters: (point) => ({ A: givenA, ...growing(point) }) }];

  // A ≥ −B: search inside that bound, from a small A and from a large one, and along the bound itself.
  const lowest = Math.min(...table.filter(({ q }) => q > 0).map(({ q }) => q));
  const parameters = (point: readonly number[]): Parameters => {
    const { B, c } = growing(point);
    return { A: lowest * (point[2] ?? 0) ** 2 - B, B, c };
  };
  return [[...start, 0.5], [height - 1, start[1]! + 0.7, 1], start].map((from) => ({ start: from, parameters }));
}

/** The best parameters by an estimator that needs a search, or undefined if none converges. */
export function optimise(
  table: readonly Observed[],
  law: string,
  estimator: keyof typeof residuals,
  givenA?: number,
): Parameters | undefined {
  const found = searches(table, law, givenA).map((search): Minimum & { search: Search } => {
    const residual = (point: readonly number[], row: number): number =>
      residuals[estimator](table[row]!, -Math.expm1(-hazardOf(search.parameters(point), table[row]!.age)));
    return { ...leastSquares(residual, table.length, search.start), search };
  });
  const least = Math.min(...found.map(({ error }) => error).filter(Number.isFinite));
  const best = found
    .filter(({ converged, error }) => converged && error <= least * (1 + 1e-6) + 1e-20)
    .sort((a, b) => a.error - b.error)[0];
  return best?.search.parameters(best.parameters);
}

const EULER = 0.5772156649;

/** Gompertz's B and c from the mean and spread of the age at death, with deaths taken at mid-year. */
export function byMoments(table: readonly Observed[]): Parameters {
  const sum = (of: (age: number) => number): number =>
    table.reduce((total, { age, q, alive }) => total + alive * q * of(age + 0.5), 0);
  const deaths = sum(() => 1);
  const mean = sum((age) => age) / deaths;
  const b = (Math.sqrt(sum((age) => (age - mean) ** 2) / deaths) * Math.sqrt(6)) / Math.PI;
  const a = mean + EULER * b;
  // g = exp(−e^(−a/b)) and B = −ln g ln c
  return { B: Math.exp(-a / b) / b, c: Math.exp(1 / b) };
}
