import { describe, expect, it } from "vitest";
import { calibrate, seededRandom } from "./index";

const month = (k) => new Date(Date.UTC(1000, k, 1)).toISOString().slice(0, 10);
const dt = 1 / 12;

function history(next, length = 12_000) {
  const random = seededRandom(11);
  let rate = 0.06;
  return Array.from({ length }, (_, k) => ({ date: month(k), rate: (rate = next(rate, random)) }));
}

const kept = Math.exp(-0.5 * dt);
const vasicekStep = (r, { normal }) => 0.06 + (r - 0.06) * kept + 0.01 * Math.sqrt(1 - kept ** 2) * normal();
const cirScale = (0.08 ** 2 * (1 - kept)) / (2 * 0.5);

describe("calibrate", () => {
  it.each([
    [
      "rendleman-bartter",
      { mu: 0.001, sigma: 0.05 },
      (r, { normal }) => r * Math.exp((0.001 - 0.05 ** 2 / 2) * dt + 0.05 * Math.sqrt(dt) * normal()),
    ],
    ["vasicek", { speed: 0.5, mean: 0.06, sigma: 0.01 }, vasicekStep],
    [
      "cir",
      { speed: 0.5, mean: 0.06, sigma: 0.08 },
      (r, { gamma, poisson }) => cirScale * gamma(0.06 / 0.08 ** 2 + poisson((r * kept) / cirScale)),
    ],
  ])("recovers %s within its standard errors", (model, truth, next) => {
    const { parameters, standardErrors, spacing } = calibrate(history(next), model);
    expect(spacing).toBe(dt);
    for (const name in truth) expect(Math.abs(parameters[name] - truth[name])).toBeLessThan(3.5 * standardErrors[name]);
    expect(standardErrors.sigma).toBeLessThan(truth.sigma / 100);
  });

  const short = history(vasicekStep, 120);

  it("takes any order and counts an exact repeat once", () => {
    const messy = calibrate([short[5], ...short.toReversed()], "vasicek");
    expect(messy.parameters).toEqual(calibrate(short, "vasicek").parameters);
    expect(messy.warnings.map(({ code }) => code)).toEqual(["repeated-dates"]);
  });

  it("names a gap, a contradiction and a rate of 0", () => {
    expect(calibrate(short.toSpliced(10, 3), "vasicek").warnings[0].message).toContain(`${month(9)} – ${month(13)}`);
    expect(() => calibrate([...short, { date: month(3), rate: 0.2 }], "cir")).toThrow(
      /1000-04-01: This date has two rates/,
    );
    expect(() => calibrate(short.with(2, { date: month(2), rate: 0 }), "rendleman-bartter")).toThrow(/^1000-03-01/);
  });

  it("refuses rates that never turn back", () => {
    expect(() =>
      calibrate(
        history((r) => r * 1.01, 50),
        "vasicek",
      ),
    ).toThrow(/phi = 1.01/);
  });
});
