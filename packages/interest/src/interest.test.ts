import { integrate } from "@cadangan/core";
import { describe, expect, it } from "vitest";
import { cir, constantRate, rendlemanBartter, seededRandom, spotRates, vasicek, yearlyRates } from "./index";
import { noncentralChiSquareQuantile, normalQuantile } from "./quantiles";

const paper = { r0: 0.025, mu: 0.0378, sigma: 0.276 };
const reverting = { r0: 0.03, speed: 0.4, mean: 0.07 };

describe("known interest", () => {
  it("discounts at constant, yearly and spot rates, log-linearly within a year", () => {
    expect([constantRate(0).discount(30), constantRate(-0.5).discount(2)]).toEqual([1, 4]);
    expect(yearlyRates([0.1, 0.2]).discount(3.5)).toBeCloseTo(1 / 1.1 / 1.2 ** 2.5, 15);
    expect(spotRates([0.1, 0.2]).discount(3)).toBeCloseTo(1.2 ** -2 * (1.1 / 1.2 ** 2), 15);
  });
});

describe("expected discount", () => {
  it("gives the reference Rendleman-Bartter value", () => {
    expect(rendlemanBartter(paper).discount(15)).toBeCloseTo(0.64201953, 8);
  });

  it.each([0.276, 1, 2])("agrees with nested quadrature at sigma = %d", (sigma) => {
    const mean = (f) => integrate((z) => (f(z) * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI), -9, 9);
    const factor = (k, w) => 1 / (1 + 0.3 * Math.exp((0.05 - sigma ** 2 / 2) * k + sigma * w));
    const expected = mean((w) => factor(1, w) * mean((z) => factor(2, w + z)));
    expect(rendlemanBartter({ r0: 0.3, mu: 0.05, sigma }).discount(2)).toBeCloseTo(expected, 12);
  });

  it("equals the deterministic curve when sigma = 0, on the mean and on a path", () => {
    const rates = Array.from({ length: 30 }, (_, k) => 0.025 * Math.exp(0.0378 * (k + 1)));
    const curve = Math.exp(-integrate((t) => 0.07 - 0.04 * Math.exp(-0.4 * t), 0, 30));
    for (const path of [undefined, 7]) {
      expect(rendlemanBartter({ ...paper, sigma: 0, path }).discount(30)).toBeCloseTo(
        yearlyRates(rates).discount(30),
        13,
      );
      for (const model of [vasicek, cir])
        expect(model({ ...reverting, sigma: 0, path }).discount(30)).toBeCloseTo(curve, 13);
    }
  });

  it("keeps its precision as the speed or sigma goes to 0", () => {
    for (const speed of [0, 1e-14]) {
      expect(vasicek({ ...reverting, speed, sigma: 0.01 }).discount(20)).toBeCloseTo(
        Math.exp(-0.6 + (1e-4 * 8000) / 6),
        12,
      );
    }
    expect(cir({ ...reverting, sigma: 1e-8 }).discount(20)).toBeCloseTo(
      cir({ ...reverting, sigma: 0 }).discount(20),
      13,
    );
  });
});

describe("quantiles", () => {
  it("matches published normal and chi-square points", () => {
    expect(normalQuantile(0.95)).toBeCloseTo(1.6448536269514722, 12);
    expect(noncentralChiSquareQuantile(0.95, 2, 0)).toBeCloseTo(-2 * Math.log(0.05), 11);
  });

  it.each([100, 5000, 19_000, 21_000])(
    "is a shifted normal squared for one degree and noncentrality %d",
    (noncentrality) => {
      for (const level of [0.05, 0.75]) {
        const exact = (Math.sqrt(noncentrality) + normalQuantile(level)) ** 2;
        expect(noncentralChiSquareQuantile(level, 1, noncentrality) / exact).toBeCloseTo(1, 8);
      }
    },
  );
});

describe("paths", () => {
  it.each([
    ["rendleman-bartter", rendlemanBartter(paper)],
    ["vasicek", vasicek({ ...reverting, sigma: 0.08 })],
    ["cir", cir({ r0: 0.05, speed: 0.1, mean: 0.1, sigma: 0.5 })],
  ])("%s paths average to the computed discount", (_, model) => {
    const walk = model.shortRate.walk(seededRandom(3));
    const sample = Array.from({ length: 100_000 }, () => {
      walk.restart();
      return walk.step() * walk.step() * walk.step() * walk.step();
    });
    const mean = sample.reduce((a, b) => a + b) / sample.length;
    const error = Math.sqrt(sample.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / sample.length;
    expect(Math.abs(mean - model.discount(4))).toBeLessThan(4 * error);
  });

  it("gives CIR paths the second moment of the doubled process", () => {
    const walk = cir({ r0: 0.05, speed: 0.1, mean: 0.1, sigma: 0.5 }).shortRate.walk(seededRandom(4));
    const sample = Array.from({ length: 200_000 }, () => (walk.restart(), walk.step() ** 2));
    const doubled = cir({ r0: 0.1, speed: 0.1, mean: 0.2, sigma: 0.5 * Math.SQRT2 });
    expect(sample.reduce((a, b) => a + b) / sample.length).toBeCloseTo(doubled.discount(1), 3);
  });

  // These are a promise, not a check of correctness: published seeds must give the same paths in every release.
  it("keeps the paths of seed 1", () => {
    const models = [
      rendlemanBartter({ ...paper, path: 1 }),
      vasicek({ ...reverting, sigma: 0.02, path: 1 }),
      cir({ ...reverting, sigma: 0.1, path: 1 }),
    ];
    expect(models.map((model) => [1, 15].map((t) => model.discount(t).toFixed(12)).join(" "))).toMatchInlineSnapshot(`
      [
        "0.969556979251 0.584562093966",
        "0.956583385618 0.402031498439",
        "0.973288257248 0.227698559140",
      ]
    `);
  });

  it("does not depend on how far it was first read", () => {
    const [first, second] = [1, 2].map(() => rendlemanBartter({ ...paper, path: 9 }));
    first.discount(40);
    expect(first.discount(5)).toBe(second.discount(5));
  });
});

describe("warnings and refusals", () => {
  it("warns of absurd rates only at long terms, and of a single draw", () => {
    const codes = (model, years) => model.warningsOver(years).map(({ code }) => code);
    expect([codes(rendlemanBartter(paper), 15), codes(rendlemanBartter(paper), 40)]).toEqual([[], ["absurd-rates"]]);
    expect(codes(rendlemanBartter({ ...paper, path: 1 }), 15)).toEqual(["single-path"]);
  });

  it.each([
    [() => rendlemanBartter({ ...paper, r0: 0 }), /^r0/],
    [() => rendlemanBartter({ ...paper, sigma: 27.6 }), /Write 27.6% or 0.276/],
    [() => cir({ ...reverting, mean: -0.01, sigma: 0.1 }), /^mean/],
    [() => vasicek({ ...reverting, speed: -1, sigma: 0.1 }), /^speed/],
    [() => vasicek({ ...reverting, speed: 0, sigma: 1 }).discount(100), /sigma = 1/],
  ])("refuses by name (%#)", (make, message) => expect(make).toThrow(message));
});
