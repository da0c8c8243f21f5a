import { CadanganError, checkRate, Money } from "@cadangan/core";
import { constantRate } from "@cadangan/interest";
import { wholeLife } from "./contract";
import { presentValues } from "./present-values";
import { lastTimeShown, type Life, type Status } from "./status";

/** One row of commutation columns, t years after issue. */
export interface CommutationRow {
  /** Each life's age. */
  readonly ages: readonly number[];
  /** The chance of failing within the year. */
  readonly q: number;
  /** lx, or lx ly for two lives. Each table starts with 100,000 lives at its first age. */
  readonly l: Money;
  readonly d: Money;
  /** v^x lx, or v^((x+y)/2) lx ly. */
  readonly D: Money;
  readonly N: Money;
  /** v^(x+1) dx */
  readonly C: Money;
  readonly M: Money;
}

const RADIX = 100_000;

/** A table's 1 − q is a short decimal; this drops the double's noise. */
const asDecimal = (p: number): Money => new Money(p.toPrecision(15));

function survivors({ age, mortality }: Life): Money {
  const { rates, firstAge, description } = mortality;
  const first = rates ? firstAge : Math.max(firstAge, Math.min(age, description.tabulatedFrom ?? 0));
  let alive = new Money(RADIX);
  for (let x = first; x < age; x++) alive = alive.times(asDecimal(mortality.survival(x, Math.min(1, age - x))));
  return alive;
}

/** The years that a table which stops short can serve; Infinity for any other model. */
function yearsCovered({ age, mortality: { rates, firstAge, limitingAge } }: Life): number {
  return rates && limitingAge === Infinity ? Math.floor(firstAge + rates.length - age) : Infinity;
}

/**
 * The commutation columns of one life or two joint lives, from their ages on. They are for showing and checking.
 * Under a law, N and M include the tail past the last row. For a table that stops short they sum only its own ages,
 * so that their differences are still right.
 */
export function commutationColumns(status: Status, rate: number): CommutationRow[] {
  const { lives } = status;
  if (status.kind === "last-survivor" || lives.length > 2) {
    throw new CadanganError({
      code: "no-commutation",
      field: "lives",
      value: lives.length,
      problem: {
        en: `A ${status.kind} status of ${lives.length} lives has no commutation columns.`,
        id: `Status ${status.kind} dengan ${lives.length} tertanggung tidak memiliki kolom komutasi.`,
      },
      cure: { en: "Use one life, or two joint lives.", id: "Gunakan satu tertanggung, atau dua tertanggung gabungan." },
    });
  }
  const v = new Money(1).div(new Money(checkRate("interest", rate)).plus(1));
  const covered = Math.min(...lives.map(yearsCovered));
  const count = Math.min(covered, status.lifespan, Number.isFinite(covered) ? Infinity : lastTimeShown(status) + 1);

  let l = lives.reduce((product, one) => product.times(survivors(one)), new Money(1));
  let discount = v.pow(lives.reduce((sum, one) => sum + one.age, 0) / lives.length);
  const rows = Array.from({ length: count }, (_, t) => {
    const p = asDecimal(status.survival(t, 1));
    const d = l.minus(l.times(p));
    const row = {
      ages: lives.map((one) => one.age + t),
      q: p.neg().plus(1).toNumber(),
      l,
      d,
      D: discount.times(l),
      C: discount.times(v).times(d),
    };
    [l, discount] = [l.minus(d), discount.times(v)];
    return row;
  });

  let [N, M] = [new Money(0), new Money(0)];
  if (!l.isZero() && covered === Infinity) {
    const tail = presentValues(status, constantRate(rate), wholeLife({ sumInsured: 1 }), count);
    [N, M] = [discount.times(l).times(tail.annuity(count, Infinity)), discount.times(l).times(tail.benefits(count))];
  }
  return rows
    .reverse()
    .map((row) => ({ ...row, N: (N = N.plus(row.D)), M: (M = M.plus(row.C)) }))
    .reverse();
}
