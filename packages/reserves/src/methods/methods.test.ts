import { endowment, life, lifeAnnuity, price, pureEndowment, termInsurance, wholeLife } from "@cadangan/contracts";
import { constantRate } from "@cadangan/interest";
import { constantForce, tmi2019Male } from "@cadangan/mortality";
import { expect, it } from "vitest";
import { facklerCheck, fullPreliminaryTerm, illinois, newJersey, ohio, reserveSchedule, zillmer } from "../index";

const sumInsured = 1_000_000;
const value = (contract, method, age = 35) =>
  reserveSchedule(price({ lives: life(age, tmi2019Male), interest: constantRate(0.05), contract }), method);

it("falls back with both sides of the failed test, unless forced", () => {
  const cheap = termInsurance({ term: 10, sumInsured });
  const schedule = value(cheap, illinois());
  expect(schedule.appliedMethod).toBe("fpt");
  const capped = price({ ...schedule.policy, contract: wholeLife({ premiumYears: 20, sumInsured }) });
  for (const premium of [schedule.policy.netPremium, capped.netPremium]) {
    expect(schedule.warnings[0].message.replaceAll(",", "")).toContain(premium.toFixed(2));
  }
  const forced = value(cheap, illinois({ force: true }));
  expect([forced.appliedMethod, ...forced.warnings.map(({ code }) => code)]).toEqual([
    "illinois",
    "forced",
    "negative-reserve",
  ]);
});

it("treats 20-payment life as exactly on the Illinois boundary at every age", () => {
  for (let age = 0; age < 80; age++) {
    const contract = wholeLife({ premiumYears: 20, sumInsured, premiumFrequency: 12 });
    expect([illinois(), newJersey()].map((method) => value(contract, method, age).appliedMethod)).toEqual([
      "fpt",
      "illinois",
    ]);
  }
});

it("sends New Jersey to full preliminary term when the gross premium is too low", () => {
  const applied = (grossPremium) =>
    value(termInsurance({ term: 30, sumInsured, grossPremium }), newJersey()).appliedMethod;
  expect([applied(1), applied(50_000)]).toEqual(["fpt", "new-jersey"]);
});

it("needs fewer than 20 premiums for Ohio", () => {
  expect([19, 20].map((term) => value(endowment({ term, sumInsured }), ohio()).appliedMethod)).toEqual(["ohio", "fpt"]);
});

it("refuses an annuity under a preliminary-term method, and Zillmer without exactly one base", () => {
  expect(() => value(lifeAnnuity({ deferral: 5, sumInsured }), fullPreliminaryTerm())).toThrow(
    /does not apply to an annuity/,
  );
  expect(() => zillmer({})).toThrow(/needs a base/);
  expect(() => zillmer({ amount: 1, ofSumInsured: 0.01 })).toThrow(/2 bases/);
});

it("copes with lives that almost never reach the second premium", () => {
  const lives = life(30, constantForce({ mu: 120 }));
  const policy = price({ lives, interest: constantRate(0.05), contract: pureEndowment({ term: 3, sumInsured }) });
  expect(reserveSchedule(policy, fullPreliminaryTerm()).appliedMethod).toBe("net");
  const schedule = reserveSchedule(policy, zillmer({ ofSumInsured: 0.03 }));
  expect(facklerCheck(schedule).map((reserve) => reserve.toFixed(2))).toEqual(
    schedule.reserves.map((reserve) => reserve.toFixed(2)),
  );
});

it.each([236, 240, 244])(
  "passes Fackler's check when a force of %d leaves a benefit on the edge of underflow",
  (mu) => {
    const contract = pureEndowment({ term: 3, premiumYears: 1, sumInsured });
    const policy = price({ lives: life(30, constantForce({ mu })), interest: constantRate(0.05), contract });
    const schedule = reserveSchedule(policy, zillmer({ amount: 0 }));
    expect(facklerCheck(schedule)[0].toFixed(2)).toBe("0.00");
  },
);
