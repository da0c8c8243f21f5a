import { constantRate, vasicek } from "@cadangan/interest";
import {
  constantForce,
  cso1941,
  deMoivre,
  gompertz,
  lifeTable,
  sult,
  tmi2019Female,
  tmi2019Male,
} from "@cadangan/mortality";
import { describe, expect, it } from "vitest";
import * as c from "./index";

const five = constantRate(0.05);

describe("textbook quantities", () => {
  it("match the closed forms of a constant force", () => {
    const [x, mu, delta] = [c.life(30, constantForce({ mu: 0.02 })), 0.02, Math.log(1.05)];
    const atDeath = { benefitTiming: "moment-of-death" };
    expect(c.insuranceValue(x, five, atDeath)).toBeCloseTo(mu / (mu + delta), 13);
    expect(c.insuranceValue(x, five, { ...atDeath, moment: 2 })).toBeCloseTo(mu / (mu + 2 * delta), 13);
    expect(c.continuousAnnuity(x, five, { deferral: 10 })).toBeCloseTo(Math.exp(-10 * (mu + delta)) / (mu + delta), 12);
    expect(c.annuityImmediate(x, five, { frequency: 12 })).toBeCloseTo(1 / 12 / Math.expm1((mu + delta) / 12), 11);
    expect(c.pureEndowmentValue(x, five, { years: 7 })).toBeCloseTo(Math.exp(-7 * (mu + delta)), 14);
    expect(c.lifeExpectancy(x)).toBeCloseTo(50, 10);
  });

  it("match De Moivre's, with a limiting age that is not whole", () => {
    const x = c.life(40.25, deMoivre({ omega: 100.5 }));
    expect(c.lifeExpectancy(x)).toBeCloseTo(60.25 / 2, 12);
    expect(c.deferredDeathProbability(x, { deferral: 10, years: 5 })).toBeCloseTo(5 / 60.25, 14);
  });

  it("obey the exact relations of evenly spread deaths", () => {
    const x = c.life(45, tmi2019Male);
    expect(c.insuranceValue(x, five, { benefitTiming: "moment-of-death" })).toBeCloseTo(
      (0.05 / Math.log(1.05)) * c.insuranceValue(x, five),
      13,
    );
    expect(c.lifeExpectancy(x) - c.lifeExpectancy(x, { curtate: true })).toBeCloseTo(0.5, 12);
    expect(c.annuityDue(x, five, { years: 0 })).toBe(0);
  });

  it("integrate a year in which a huge force kills almost at once", () => {
    expect(c.continuousAnnuity(c.life(0, constantForce({ mu: 1e5 })), constantRate(0))).toBeCloseTo(1e-5, 13);
  });

  it("keep a last survivor's chances finite where each life's underflows", () => {
    const heavy = gompertz({ B: 0.001, c: 1.1 });
    expect(c.lastSurvivor(c.life(30, heavy), c.life(40, heavy)).survival(90, 1)).toBeCloseTo(
      heavy.survival(120, 1),
      50,
    );
  });

  it("refuse a tail that does not converge, and an exact variance under random interest", () => {
    const x = c.life(30, constantForce({ mu: 0.002 }));
    expect(() => c.annuityDue(x, constantRate(-0.01))).toThrow(/does not converge/);
    expect(() => c.insuranceValue(x, vasicek({ r0: 0.05, speed: 1, mean: 0.05, sigma: 0.01 }), { moment: 2 })).toThrow(
      /simulate/,
    );
  });
});

describe("commutation columns", () => {
  it("give the joint-life annuity that Chandra and others print", () => {
    const rows = c.commutationColumns(c.jointLife(c.life(33, tmi2019Male), c.life(29, tmi2019Female)), 0.035);
    expect(rows[0].N.minus(rows[10].N).div(rows[0].D).toNumber()).toBeCloseTo(8.543, 3);
    // Their tables start from 10,000 lives each.
    expect(rows[0].D.div(100).toNumber()).toBeCloseTo(33435360.66, 1);
  });

  it.each([cso1941, sult, constantForce({ mu: 0.02 })])(
    "agree with the backward pass, tail included (%#)",
    (mortality) => {
      const x = c.life(30, mortality);
      const [{ D, N, M }] = c.commutationColumns(x, 0.05);
      expect(N.div(D).toNumber()).toBeCloseTo(c.annuityDue(x, five), 11);
      expect(M.div(D).toNumber()).toBeCloseTo(c.insuranceValue(x, five), 12);
    },
  );
});

describe("price", () => {
  const short = c.life(30, lifeTable({ firstAge: 30, rates: [0.1, 0.2] }));

  it("values inside a short table, and says what needed a missing age", () => {
    const policy = (term) =>
      c.price({ lives: short, interest: constantRate(0), contract: c.termInsurance({ term, sumInsured: 100 }) });
    expect(policy(2).singlePremium.toString()).toBe("28");
    expect(() => policy(3)).toThrow(/no rate for age 32.*term of 3 years needs it/);
    expect(() => policy(2).wholeLifeValues).toThrow(/whole-life premium/);
  });

  it("values varying, deferred and extra benefits as the plain sum of their payments", () => {
    const lives = c.life(30, lifeTable({ firstAge: 30, rates: [0.1, 0.2, 0.3, 0.4] }));
    const single = (contract) => c.price({ lives, interest: constantRate(1), contract }).singlePremium.toNumber();
    const varying = c.endowment({
      term: 4,
      sumInsured: 100,
      deferral: 1,
      deathBenefits: [10, 20, 30],
      survivalBenefits: { 2: 7, 4: 1 },
    });
    expect(single(varying)).toBeCloseTo(
      (20 * 0.9 * 0.2) / 4 + (30 * 0.72 * 0.3) / 8 + (30 * 0.504 * 0.4) / 16 + (7 * 0.72) / 4 + (101 * 0.3024) / 16,
      12,
    );
    expect(single(c.lifeAnnuity({ term: 4, deferral: 2, sumInsured: 100 }))).toBeCloseTo(72 / 4 + 50.4 / 8, 12);
  });

  it("does not scale fixed expenses with the sum insured", () => {
    const priced = (sumInsured) =>
      c.price({
        lives: c.life(30, sult),
        interest: five,
        contract: c.endowment({ term: 10, sumInsured }),
        expenses: { yearly: { fixed: 7 } },
      });
    const other = priced(1000).withContract(c.endowment({ term: 10, sumInsured: 5000 }));
    expect(other.grossPremium.minus(other.netPremium).toNumber()).toBeCloseTo(7, 10);
  });
});
