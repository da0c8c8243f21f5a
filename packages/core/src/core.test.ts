import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import * as core from "./index";

describe("money", () => {
  it("ignores the settings of the shared Decimal", () => {
    Decimal.set({ precision: 3 });
    expect(new core.Money("1130000000.25").times(3).toString()).toBe("3390000000.75");
    Decimal.set({ defaults: true });
  });

  it("keeps every digit of an amount that a double cannot hold", () => {
    expect(core.scaleMoney(new core.Money("999999999999999.99"), 1).toString()).toBe("999999999999999.99");
  });

  it("returns a stated amount after a trip through a per-unit double", () => {
    expect(core.scaleMoney(new core.Money(1130000000), 10000000 / 1130000000).toString()).toBe("10000000");
  });

  it.each(["1,5", "0x10", "", "1000000000000000.01", -1, NaN, 2e15])("refuses the amount %j", (amount) => {
    expect(() => core.checkAmount("sumInsured", amount)).toThrow(/^sumInsured: /);
  });
});

describe("formatting", () => {
  it("rounds halves away from zero and drops the sign of zero", () => {
    expect(["2.345", "-2.345", "-0.004"].map((x) => core.plainNumber(x, 2))).toEqual(["2.35", "-2.35", "0.00"]);
  });

  it("writes each language's style", () => {
    expect(core.formatNumber("-79666646.3188", "en", 2)).toBe("-79,666,646.32");
    expect(core.formatNumber("79666646.3188", "id", 2)).toBe("79.666.646,32");
    expect(core.formatPercent(0.035, "id")).toBe("3,5%");
  });
});

describe("refusals", () => {
  it("names the path, the value and the cure in both languages", () => {
    const run = () => core.withinField("interest", () => core.checkRate("r0", 5));
    expect(run).toThrow("interest.r0: 5 means 500%. Write 5% or 0.05.");
    expect(run).toThrow(
      expect.objectContaining({ value: 5, text: expect.objectContaining({ id: expect.stringContaining("Tulis 5%") }) }),
    );
  });

  it("suggests only a name that is close", () => {
    expect(core.suggest("sum_insured", ["term", "sumInsured"]).en).toContain("Did you mean sumInsured?");
    expect(core.suggest("colour", ["term", "sumInsured"]).en).not.toContain("Did you mean");
  });
});

describe("integrate", () => {
  it.each([
    ["a smooth function", Math.exp, Math.E - 1],
    ["an infinite slope", Math.sqrt, 2 / 3],
    ["a kink", (x) => Math.abs(x - 0.3), 0.29],
  ])("handles %s", (_, f, exact) => {
    expect(core.integrate(f, 0, 1)).toBeCloseTo(exact, 13);
  });
});
