import { CadanganError, checkChoice, checkNumber, type Text } from "@cadangan/core";
import { families } from "./copulas";

/** The copulas that can tie two lives together. */
export const copulas = ["clayton", "gumbel", "frank"] as const;
/** What a copula joins: the chances since issue, or those within each policy year. */
export const copulaConventions = ["from-issue", "yearly"] as const;

/** How two lives depend on each other. */
export interface Dependence {
  readonly copula: (typeof copulas)[number];
  readonly theta: number;
  /** Kendall's. */
  readonly tau: number;
  readonly applied: (typeof copulaConventions)[number];
}

const refusal = (code: string, field: string, value: unknown, problem: Text, cure: Text): CadanganError =>
  new CadanganError({ code, field, value, problem, cure });

/** A copula, from its `theta` or its `tau`. It is applied `from-issue` by default. */
export function dependence(settings: Pick<Dependence, "copula"> & Partial<Dependence>): Dependence {
  const copula = checkChoice("copula", settings.copula, copulas);
  const applied = checkChoice("applied", settings.applied ?? "from-issue", copulaConventions);
  const family = families[copula];
  const { theta, tau } = settings;
  const oneOf = {
    en: "Give theta, or Kendall's tau in its place.",
    id: "Berikan theta, atau tau Kendall sebagai gantinya.",
  };
  if (theta === undefined && tau === undefined)
    throw refusal("missing", "theta", theta, { en: "This is missing.", id: "Isian ini belum ada." }, oneOf);
  if (theta !== undefined && tau !== undefined) {
    const both = {
      en: `theta = ${theta} and tau = ${tau} state the same thing.`,
      id: `theta = ${theta} dan tau = ${tau} menyatakan hal yang sama.`,
    };
    throw refusal("conflict", "tau", tau, both, oneOf);
  }
  const key = theta === undefined ? "tau" : "theta";
  const value = checkNumber(key, settings[key], family[key]);
  if (copula === "frank" && value === 0)
    throw refusal(
      "out-of-range",
      key,
      value,
      { en: "0 is not allowed for Frank's copula.", id: "0 tidak diperbolehkan untuk copula Frank." },
      {
        en: "For independent lives, leave dependence out.",
        id: "Untuk tertanggung yang saling bebas, hapus dependence.",
      },
    );
  return { copula, theta: theta ?? family.thetaOf(value), tau: tau ?? family.tauOf(value), applied };
}

/** The chance that both lives are alive, from each one's. It never leaves the Fréchet bounds. */
export function bothAlive({ copula, theta }: Dependence, p1: number, p2: number): number {
  const most = Math.min(p1, p2);
  if (most === 0 || p1 === 1 || p2 === 1) return most;
  return Math.min(most, Math.max(0, p1 + p2 - 1, families[copula].bothAlive(p1, p2, theta)));
}
