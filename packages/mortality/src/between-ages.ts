import type { FractionalAges } from "./mortality";

/** The chance of surviving from fraction `from` to fraction `to` of a year of age whose death rate is q. */
export type WithinYear = (q: number, from: number, to: number) => number;

export const withinYear: Record<FractionalAges, WithinYear> = {
  udd: (q, from, to) => (1 - to * q) / (1 - from * q),
  "constant-force": (q, from, to) => (1 - q) ** (to - from),
  balducci: (q, from, to) => (1 - (1 - from) * q) / (1 - (1 - to) * q),
};

/** Survival from `from` to `to`, given q for each whole year. A year with q = 1 has its deaths spread evenly. */
export function survivalAcross(rateAt: (year: number) => number, rule: WithinYear, from: number, to: number): number {
  let alive = 1;
  // A sum such as 6.2 + 0.8 can land a hair past a birthday, and must not ask for the next age's rate.
  for (let k = Math.floor(from); k < to - 1e-12 && alive > 0; k++) {
    const q = rateAt(k);
    const start = Math.max(from - k, 0);
    const end = Math.min(to - k, 1);
    alive *= end - start === 1 ? 1 - q : (q === 1 ? withinYear.udd : rule)(q, start, end);
  }
  return alive;
}
