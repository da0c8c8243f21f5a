import { describe, expect, it } from "vitest";
import { cases, expectCase, published, valueAt } from "../../../test/cases";
import { reserveResult, valueScenario } from "./index";

it.each(cases)("$name", (one) => {
  const result = reserveResult(valueScenario(one.scenario));
  expectCase(result, one);
  for (const { method, reserves, retrospective } of result.methods) {
    const floored = retrospective.map((value) => (method === "commissioners" ? Math.max(0, value) : value));
    expect(Math.max(...reserves.map((value, t) => Math.abs(value - floored[t])))).toBeLessThan(
      1e-11 * one.scenario.contract.sumInsured,
    );
  }
});

describe("the papers' printed figures", () => {
  const figures = published.flatMap(({ name, scenario, printed, printedTolerance }) => {
    const result = reserveResult(valueScenario(scenario));
    return printed.map((figure) => ({
      ...figure,
      name,
      printedTolerance,
      gap: Math.abs(valueAt(result, figure.path) - figure.printed),
    }));
  });

  it("number 185 that agree and 41 that do not", () => {
    expect([true, false].map((agrees) => figures.filter((figure) => figure.agrees === agrees).length)).toEqual([
      185, 41,
    ]);
  });

  it.each(figures.filter(({ agrees }) => agrees))("$name $path", ({ gap, printedTolerance }) =>
    expect(gap).toBeLessThanOrEqual(printedTolerance),
  );
});
