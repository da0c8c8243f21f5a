import { CadanganError } from "@cadangan/core";
import { bothAlive, type Dependence } from "./dependence";
import type { Life, Status } from "./status";

/** Survival from issue, from the chance of lasting part or all of each year. Whole times are remembered. */
function fromIssue(within: (year: number, part: number) => number): (time: number, part: number) => number {
  const known = [1];
  return (t, part) => {
    while (known.length <= t) known.push(known.at(-1)! && known.at(-1)! * within(known.length - 1, 1));
    return part === 0 ? known[t]! : known[t]! && known[t]! * within(t, part);
  };
}

/** A joint or last-survivor status of two lives, tied together by a copula. It is valued as one life. */
export function dependentLives({ kind, lives, lifespan }: Status, dependence: Dependence): Status {
  if (lives.length !== 2) {
    throw new CadanganError({
      code: "needs-two-lives",
      field: "dependence",
      value: lives.length,
      problem: {
        en: `A copula ties exactly two lives, and there ${lives.length === 1 ? "is" : "are"} ${lives.length}.`,
        id: `Copula mengaitkan tepat dua tertanggung, sedangkan di sini ada ${lives.length}.`,
      },
      cure: { en: "Give two lives, or leave dependence out.", id: "Berikan dua tertanggung, atau hapus dependence." },
    });
  }
  const [x, y] = lives as [Life, Life];
  const [p1, p2] = [fromIssue((t, part) => x.survival(t, part)), fromIssue((t, part) => y.survival(t, part))];
  const inYear = (t: number, part: number): number => bothAlive(dependence, x.survival(t, part), y.survival(t, part));
  const both =
    dependence.applied === "yearly"
      ? fromIssue(inYear)
      : (t: number, part: number): number => bothAlive(dependence, p1(t, part), p2(t, part));
  const inForce =
    kind === "joint" ? both : (t: number, part: number): number => p1(t, part) + p2(t, part) - both(t, part);
  const atStart: number[] = [];

  const survival = (t: number, years: number): number => {
    const whole = Math.floor(years);
    const later = inForce(t + whole, years - whole);
    return later && Math.min(1, later / (atStart[t] ??= inForce(t, 0)));
  };
  return {
    kind,
    lives,
    lifespan,
    dependence,
    survival,
    survivalWithin(t, into) {
      for (let k = 0; k < into.length; k++) into[k] = survival(t, k / into.length);
    },
  };
}
