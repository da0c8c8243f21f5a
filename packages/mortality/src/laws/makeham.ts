import { CadanganError, checkNumber, type Parameter } from "@cadangan/core";
import { fromLaw, type LawDefinition } from "../law";
import type { Mortality } from "../mortality";

/** The part that grows with age: give `B`, or the textbook constant g = exp(−B / ln c). */
export interface GompertzParameters {
  readonly B?: number;
  readonly c: number;
  readonly g?: number;
}

/** Adds a part that is the same at every age: give `A`, or the textbook constant s = exp(−A). */
export interface MakehamParameters extends GompertzParameters {
  readonly A?: number;
  readonly s?: number;
}

function notBoth(first: string, second: string, a: unknown, b: unknown): void {
  if (a === undefined || b === undefined) return;
  throw new CadanganError({
    code: "conflict",
    field: second,
    value: b,
    problem: {
      en: `${first} = ${String(a)} and ${second} = ${String(b)} state the same thing.`,
      id: `${first} = ${String(a)} dan ${second} = ${String(b)} menyatakan hal yang sama.`,
    },
    cure: { en: "Keep one of them.", id: "Pakai salah satunya saja." },
  });
}

/** Checks the growing part and turns g into B. */
export function growingPart({ B, c, g }: GompertzParameters): { B: number; c: number } {
  checkNumber("c", c, { above: 1 });
  notBoth("B", "g", B, g);
  const level = g === undefined ? B : -Math.log(checkNumber("g", g, { above: 0, max: 1 })) * Math.log(c);
  return { B: checkNumber("B", level, { above: 0 }), c };
}

export const GROWING_INTEGRAL = "B*c^x*(c^t - 1)/ln(c)";

/** A t + B c^x (c^t − 1) / ln c */
export function makehamHazard(A: number, B: number, c: number): (age: number, years: number) => number {
  const growth = Math.log(c);
  return (age, years) => A * years + (B * Math.exp(growth * age) * Math.expm1(growth * years)) / growth;
}

export const growingParameters: Record<string, Parameter> = {
  B: { kind: "number", optional: true, usual: true, example: 0.00005, label: { en: "Level B", id: "Tingkat B" } },
  c: { kind: "number", example: 1.09, label: { en: "Yearly growth c", id: "Pertumbuhan tahunan c" } },
  g: { kind: "number", optional: true, example: 0.9994, label: { en: "g, in place of B", id: "g, pengganti B" } },
};

/** Makeham's law: μx = A + B c^x, with A ≥ −B. */
export function makeham(parameters: MakehamParameters): Mortality {
  const { B, c } = growingPart(parameters);
  const { s } = parameters;
  notBoth("A", "s", parameters.A, s);
  const A =
    s === undefined
      ? checkNumber("A", parameters.A, { min: -B })
      : 0 - Math.log(checkNumber("s", s, { above: 0, max: Math.exp(B) }));
  return fromLaw(
    makehamLaw,
    { A, B, c },
    { force: "A + B c^{x}", integratedForce: `A*t + ${GROWING_INTEGRAL}`, hazard: makehamHazard(A, B, c) },
  );
}

export const makehamLaw: LawDefinition = {
  name: "makeham",
  title: { en: "Makeham's law", id: "Hukum Makeham" },
  parameters: {
    A: { kind: "number", optional: true, usual: true, example: 0.0005, label: { en: "Constant A", id: "Konstanta A" } },
    ...growingParameters,
    s: { kind: "number", optional: true, example: 0.9995, label: { en: "s, in place of A", id: "s, pengganti A" } },
  },
  create: makeham,
};
