import { describe, expect, it } from "vitest";
import cases from "../../../fixtures/cases/projection.json";
import { valueAt } from "../../../test/cases";
import { bytes } from "../../../test/tools";
import { checkScenario, loadTables, projectionResult, projectValuation, reserveResult, valueScenario } from "./index";

function projected(scenario, options) {
  const valuation = valueScenario(scenario);
  return projectionResult(valuation, projectValuation(valuation), options);
}

function expectWithin(actual, wanted, path, one) {
  if (wanted === null) return expect(actual, path).toBeNull();
  if (typeof wanted === "number") {
    const named = { inForce: 1e-10, deaths: 1e-10, lapses: 1e-10, margin: 1e-8, irr: 1e-7, payback: 0 };
    const tolerance = named[path.split(".").find((key) => key in named)] ?? 1e-9 * one.scenario.contract.sumInsured;
    return expect(Math.abs(Number(actual ?? NaN) - wanted), `${path}: ${actual} for ${wanted}`).toBeLessThanOrEqual(
      tolerance,
    );
  }
  if (Array.isArray(wanted) && wanted.length !== one.rows) expect(actual.length, `${path}.length`).toBe(wanted.length);
  for (const key in wanted) expectWithin(actual[key], wanted[key], `${path}.${key}`, one);
}

it.each(cases)("matches $name", (one) => {
  const result = projected(one.scenario);
  expectWithin(result, one.expect, "", one);
  expectWithin(reserveResult(valueScenario(one.scenario)), one.expectReserve ?? {}, "", one);
  for (const [path, printed] of Object.entries(one.printed ?? {}))
    expect(valueAt(result, path)).toBeCloseTo(printed, String(printed).split(".")[1].length);
});

const base = {
  lives: [{ age: 35, mortality: "tmi-2019-male" }],
  interest: 0.05,
  contract: { type: "endowment", term: 10, sumInsured: 1e6, grossPremium: 9e4 },
};

it("gives months that add up to the years", () => {
  const scenario = { ...base, surrender: { ofReserve: [0.5] }, experience: { lapses: "10%" } };
  const [years, months] = [false, true].map((monthly) => projected(scenario, { monthly }).cashFlows);
  expect([years.inForce.length, months.inForce.length]).toEqual([11, 121]);
  for (const kind of ["deathClaims", "surrenders"])
    expect(months[kind].slice(24, 36).reduce((sum, amount) => sum + Number(amount), 0)).toBeCloseTo(
      Number(years[kind][2]),
      6,
    );
  expect(
    months.deathClaims
      .slice(0, 12)
      .map((amount) => amount > 0)
      .indexOf(true),
  ).toBe(11);
});

it.each([
  [{ experience: { lapses: [0.1, "120%"] } }, /experience\.lapses\[1\].*120%/],
  [{ experience: { lapses: [15, 10] } }, /experience\.lapses\[0\].*15%/],
  [{ experience: { lapses: [] } }, /experience\.lapses/],
  [{ experience: { mortality: 80 } }, /experience\.mortality.*80%/],
  [{ experience: { shocks: { m: { lapses: "-120%" } } } }, /shocks\.m\.lapses.*negative/],
  [{ experience: { shocks: { "best-estimate": {} } } }, /no shock/],
  [{ experience: { lapse: [0.1] } }, /lapses/],
  [{ experience: { mortality: ["sult", "sult"] } }, /2 models/],
  [{ surrender: { ofReserve: [1], ofSumInsured: [1] } }, /surrender.*both/],
  [{ surrender: {} }, /what a lapse pays/],
  [
    { lives: [{ age: 0, mortality: { law: "constant", mu: 0.02 } }], contract: { type: "whole-life", sumInsured: 1 } },
    /150 years/,
  ],
])("refuses %j", (change, message) => expect(() => projected({ ...base, ...change })).toThrow(message));

it.each([
  [{ contract: { ...base.contract, grossPremium: undefined } }, "no-gross-premium"],
  [{ contract: { ...base.contract, premiumFrequency: "continuous" } }, "continuous-as-monthly"],
  [{ experience: { shocks: { low: { interest: "-6%" } } } }, "negative-rate"],
  [{ surrender: { ofReserve: [1] } }, "no-effect"],
])("warns of %j", (change, code) =>
  expect(projected({ ...base, ...change }).warnings.map((warning) => warning.code)).toEqual([code]),
);

describe("a curve from a file", () => {
  async function interestOf(text, more) {
    const scenario = checkScenario({
      ...base,
      experience: { interest: { model: "spot", file: "curve.csv", ...more } },
    });
    return valueScenario((await loadTables(scenario, () => bytes(text))).loaded).experience.interest;
  }
  const discount = (interest, t) =>
    Array.from({ length: t }, (_, k) => interest.yearFactor(k)).reduce((v, factor) => v * factor);

  it.each([
    ["maturity,rate\n1,5%\n2,5.5%\n5,6%\n"],
    ["Tenor (tahun);Imbal hasil (%)\n1;5\n2;5,5\n5;6\n"],
    ["tenor,par,spot\n1,9%,5%\n2,9%,5.5%\n5,9%,6%\n", { column: "spot" }],
    ["years,rate\n1,0.05\n2,0.055\n5,0.06\n", { unit: "fraction" }],
  ])("has ln v linear between the maturities of %j", async (text, choice) => {
    const interest = await interestOf(text, choice);
    const [two, five] = [1.055 ** -2, 1.06 ** -5];
    expect([1, 3, 5].map((t) => discount(interest, t))).toEqual(
      [1 / 1.05, two ** (2 / 3) * five ** (1 / 3), five].map((v) => expect.closeTo(v, 13)),
    );
  });

  it.each([
    ["maturity,rate\n1,5%\n2,5.5%\n2,6%\n", /row 4/i],
    ["maturity,rate\n1,5%\n3,5.5%\n2,6%\n", /row 4/i],
    ["tenor,par,spot\n1,9%,5%\n2,9%,5.5%\n", /Choose with column/],
  ])("refuses %j", (text, message) => expect(interestOf(text)).rejects.toThrow(message));
});
