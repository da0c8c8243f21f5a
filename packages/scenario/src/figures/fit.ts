import type { Schedule } from "@cadangan/reserves";
import { changed, type Change, type Option, type Trial } from "./changes";
import type { Figure } from "./column";
import { leastSquares, squares } from "./least-squares";
import { printed, type Workbench } from "./workbench";

/** Authors work from rounded columns, so a figure this near, as a share of the sum insured, is close. */
const CLOSE = 1e-4;
/** Our own figures are right to about this share of the sum insured. */
const OUR_PRECISION = 1e-11;

/** How near some changes bring us to their figures. */
export interface Fit {
  readonly changes: readonly Change[];
  readonly trial: Trial;
  readonly schedule: Schedule;
  readonly misses: readonly number[];
  readonly largest: number;
  /** The largest miss in units of the last digit, so 1 or less is a match. */
  readonly inUnits: number;
  readonly isClose: boolean;
}

export class Fitter {
  private readonly size: number;

  constructor(
    private readonly bench: Workbench,
    private readonly given: Trial,
    private readonly figures: readonly Figure[],
    sumInsured: number,
  ) {
    this.size = Math.max(sumInsured, ...figures.map(({ amount }) => Math.abs(amount)));
  }

  /** Undefined if the changes leave no policy, or none with a row for each figure. */
  measure(changes: readonly Change[], start = this.given): Fit | undefined {
    const trial = changes.reduce(changed, start);
    const schedule = this.bench.schedule(trial);
    if (!schedule) return undefined;
    const { lastYear, contract } = schedule.policy;
    const misses: number[] = [];
    // A huge sum insured must not buy a wide tolerance.
    const size = Math.min(contract.unit, this.size);
    let [largest, inUnits] = [0, 0];
    for (const figure of this.figures) {
      const miss = figure.t === trial.mistyped ? 0 : printed(schedule, trial, figure, lastYear) - figure.amount;
      if (Number.isNaN(miss)) return undefined;
      misses.push(miss);
      largest = Math.max(largest, Math.abs(miss));
      inUnits = Math.max(inUnits, Math.abs(miss) / (figure.unit + OUR_PRECISION * size));
    }
    this.bench.work += misses.length / 2;
    return { changes, trial, schedule, misses, largest, inUnits, isClose: largest <= CLOSE * size };
  }

  /** The best that some options can do, if it is a match or close. */
  fit(options: readonly Option[]): Fit | undefined {
    const known = options.flatMap(({ change }) => change ?? []);
    const unknowns = options.flatMap(({ unknown }) => unknown ?? []);
    const isNear = (fit: Fit | undefined, units = 1): fit is Fit => !!fit && (fit.isClose || fit.inUnits <= units);
    if (unknowns.length === 0) return [this.measure(known)].find((fit) => isNear(fit));

    const start = known.reduce(changed, this.given);
    const solve = (
      fixed: readonly Change[],
      free: typeof unknowns,
      first: readonly number[],
    ): [Fit | undefined, readonly number[]] => {
      const at = (values: readonly number[]): Fit | undefined =>
        this.measure([...fixed, ...free.map(({ forms }, k) => forms[0]!.change(values[k]!))], start);
      const values = free.length > 0 ? leastSquares((tried) => at(tried)?.misses, free, first) : [];
      return [at(values), values];
    };
    for (const first of unknowns[0]!.starts) {
      const [best, values] = solve([], unknowns, [first, ...unknowns.slice(1).map(({ starts }) => starts[0]!)]);
      // Least squares can miss by a little where the true value does not, as when figures were cut and not rounded.
      if (!isNear(best, 3)) continue;
      const asGood = (fit: Fit | undefined): fit is Fit =>
        !!fit &&
        (fit.inUnits <= 1 || (best.inUnits > 3 && fit.isClose && squares(fit.misses) <= 2 * squares(best.misses)));

      // Each unknown in turn takes its roundest value that still fits, and the rest are solved again.
      const roundest = (fixed: readonly Change[], solved: readonly number[], near: Fit): Fit | undefined => {
        const [unknown, ...free] = unknowns.slice(fixed.length);
        if (!unknown) return near;
        for (let digits = 0; digits <= 12; digits++) {
          for (const { per, change } of unknown.forms) {
            const value = digits === 0 ? 0 : Number((solved[0]! * per(near.schedule.policy)).toPrecision(digits));
            const [fit, rest] = solve([...fixed, change(value)], free, solved.slice(1));
            const whole = asGood(fit) && roundest([...fixed, change(value)], rest, fit);
            if (whole) return whole;
          }
        }
        return undefined;
      };
      const fit = roundest([], values, best) ?? (best.isClose ? best : undefined);
      const solvedChanges = [...(fit?.changes ?? [])];
      if (fit) return { ...fit, changes: options.map(({ change }) => change ?? solvedChanges.shift()!) };
    }
    return undefined;
  }
}
