import { describe, expect, it } from "vitest";
import study from "../../../fixtures/cases/study.json";
import { expectCase } from "../../../test/cases";
import {
  checkScenario,
  lifeTableColumns,
  mortalityFromText,
  projectValuation,
  reserveResult,
  sensitivity,
  singleColumn,
  valueScenario,
} from "./index";

it.each(study)("$name", (one) => expectCase(reserveResult(valueScenario(one.scenario)), one));

const lomax = (nu) => ({ law: "formula", survival: "(1 + x/b)^-nu", parameters: { b: 80, nu } });
const forLife = (mortality, interest) => ({
  lives: [{ age: 30, mortality }],
  interest,
  contract: { type: "whole-life", sumInsured: 1 },
});

describe("a heavy tail", () => {
  it("under whole life gives the plain sum", () => {
    let annuity = 0;
    for (let k = 20_000; k >= 0; k--) annuity += 1.01 ** -k * (110 / (110 + k)) ** 0.5;
    expect(valueScenario(forLife(lomax(0.5), 0.01)).policy.premiumAnnuity / annuity).toBeCloseTo(1, 12);
  });

  it("is refused without interest, and has a life table without ex", () => {
    expect(() => valueScenario(forLife(lomax(0.5), 0))).toThrow(/does not converge within/);
    const { ex, lx, warnings } = lifeTableColumns(singleColumn(lomax(0.5)));
    expect([ex, lx[80], warnings.at(-1).code]).toEqual([
      undefined,
      expect.closeTo(1e5 / Math.SQRT2, 6),
      "no-life-expectancy",
    ]);
  });
});

it("reads a formula from a flag, and varies it whole or by a parameter", async () => {
  const text = (nu) => `formula:survival=(1 + x/b)^-ν,b=80,ν=${nu}`;
  const premium = (mortality) => valueScenario(forLife(mortality, 0.05)).policy.unitNetPremium;
  expect(premium(mortalityFromText(text(5)))).toBe(premium(lomax(5)));
  for (const vary of [`mortality=${text(4)}/${text(6)}`, "mortality.nu=4/6"]) {
    const { cases } = await sensitivity(forLife(lomax(5), 0.05), { vary: [vary] });
    expect(cases.map(({ valuation }) => valuation.policy.unitNetPremium)).toEqual([4, 6].map(lomax).map(premium));
  }
});

describe("dependent lives", () => {
  const { scenario } = study.find((one) => one.name === "study-1-3");

  it("state their convention, and have no reserves by state", () => {
    const result = reserveResult(valueScenario(scenario));
    expect(result.dependence).toEqual({
      copula: "gumbel",
      theta: 1.2,
      tau: expect.closeTo(1 / 6, 12),
      applied: "yearly",
    });
    expect(result.methods[0].reservesByState).toBeUndefined();
  });

  it("keep their copula in a projection", () => {
    const valuation = valueScenario({ ...scenario, experience: { mortality: "100%", timing: "yearly" } });
    const alive = valuation.policy.lives.survival(0, 4);
    expect(projectValuation(valuation).yearly.inForce[4]).toBeCloseTo(alive, 13);
  });
});

it("says of TMI 2011 that it is another table", () => {
  for (const mortality of ["tmi-2011-male", { table: "tmi-2011-male", multiplier: 2 }])
    expect(() => checkScenario(forLife(mortality, 0.05))).toThrow(
      /^lives\[0\].mortality.*TMI 2011 is a different table/,
    );
});
