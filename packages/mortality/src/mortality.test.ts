import { integrate } from "@cadangan/core";
import { describe, expect, it } from "vitest";
import * as m from "./index";

describe("laws", () => {
  it.each([
    ["gompertz", m.gompertz({ B: 0.001, c: 1.059 }), (x) => 0.001 * 1.059 ** x],
    ["makeham", m.makeham({ A: 0.0005, B: 0.00275, c: 1.0448 }), (x) => 0.0005 + 0.00275 * 1.0448 ** x],
    ["weibull", m.weibull({ shape: 4, scale: 80 }), (x) => (4 / 80) * (x / 80) ** 3],
    ["de-moivre", m.deMoivre({ omega: 100 }), (x) => 1 / (100 - x)],
    ["constant", m.constantForce({ mu: 0.02 }), () => 0.02],
  ])("%s survives as its force says, with and without adjustments", (_, law, force) => {
    expect(law.survival(30.25, 20.5)).toBeCloseTo(Math.exp(-integrate(force, 30.25, 50.75)), 13);
    expect(law.survival(0, 1)).toBeCloseTo(Math.exp(-integrate(force, 0, 1)), 13);
    const loaded = law.adjusted({ multiplier: 1.5, ageShift: 3 });
    expect(loaded.survival(30, 10)).toBeCloseTo(Math.exp(-1.5 * integrate(force, 33, 43)), 13);
  });

  it("takes the constants s and g", () => {
    const [s, g, c] = [0.9995, 0.94, 1.045];
    expect(m.makeham({ s, g, c }).survival(55, 15)).toBeCloseTo(s ** 15 * g ** (c ** 55 * (c ** 15 - 1)), 14);
    expect(() => m.gompertz({ B: 0.001, g, c })).toThrow(/Keep one/);
  });

  it("gives the survival that Rinawati and Hasriati print", () => {
    expect(m.makeham({ A: 0.0005, B: 0.002752966582, c: 1.044763345 }).survival(55, 15)).toBeCloseTo(0.518626594, 8);
  });

  it("uses a programmer's survival function, and refuses one that rises", () => {
    expect(m.survivalFunction((x) => Math.sqrt(1 - x / 100), { limitingAge: 100 }).survival(36, 28)).toBeCloseTo(
      0.75,
      14,
    );
    expect(() => m.survivalFunction((x) => 1 + x).survival(1, 1)).toThrow(/never rises/);
  });
});

describe("tables", () => {
  it.each([
    ["udd", 0.9],
    ["constant-force", Math.sqrt(0.8)],
    ["balducci", 0.8 / 0.9],
  ])("interpolates by %s, but evenly in a year with q = 1", (fractionalAges, half) => {
    const table = m.lifeTable({ rates: [0.2, 1], fractionalAges });
    expect(table.survival(0, 0.5)).toBeCloseTo(half, 15);
    expect(table.survival(1, 0.25)).toBe(0.75);
  });

  it("closes a long table with a warning, and refuses to leave a short one", () => {
    const long = m.lifeTable({ firstAge: 98, rates: [0.4, 0.5] });
    expect([long.limitingAge, long.warningsAt(98)[0].code]).toEqual([101, "table-closed"]);
    const short = m.lifeTable({ firstAge: 30, rates: [0.1, 0.2] });
    expect(short.survival(30, 2)).toBeCloseTo(0.72, 15);
    expect(() => short.survival(30, 3)).toThrow(/no rate for age 32/);
  });

  it("caps a multiplied q, and keeps the closing 1", () => {
    expect(m.lifeTable({ rates: [0.3, 0.6, 0.7, 1], multiplier: 2 }).rates).toEqual([0.6, 1]);
    expect(m.lifeTable({ rates: [0.5, 1], multiplier: 0.5 }).rates).toEqual([0.25, 1]);
  });

  it("runs from the select row into the ultimate column", () => {
    const table = m.lifeTable({ firstAge: 42, rates: [0.3, 0.4, 1], select: { 40: [0.1, 0.2], 41: [0.15, 0.25] } });
    expect(table.selectedAt(41).rates).toEqual([0.15, 0.25, 0.4, 1]);
    expect(table.adjusted({ ageShift: 1 }).selectedAt(39).survival(39, 3)).toBeCloseTo(0.9 * 0.8 * 0.7, 15);
    expect(() => table.selectedAt(45)).toThrow(/issue ages: 40-41/);
  });

  it("names the source of every built-in table, and warns below a textbook table's ages", () => {
    for (const table of Object.values(m.builtInTables))
      expect(table.description.source).toMatch(/AAJI|BPJS|NAIC|Dickson|Bowers/);
    expect([m.sult.warningsAt(19).length, m.sult.warningsAt(20).length]).toEqual([1, 0]);
  });
});

it.each(["udd", "constant-force", "balducci"])(
  "uses a law at whole ages only under %s, as its table would",
  (fractionalAges) => {
    for (const law of [m.sult, m.deMoivre({ omega: 100.5 })]) {
      const rates = Array.from({ length: 101 }, (_, age) => 1 - law.survival(age, 1));
      const [ours, table] = [law.adjusted({ fractionalAges }), m.lifeTable({ rates, fractionalAges })];
      for (const [age, years] of [
        [60, 0.25],
        [60.5, 0.25],
        [60.5, 12.75],
        [99.5, 1.2],
      ])
        expect(ours.survival(age, years)).toBeCloseTo(table.survival(age, years), 13);
    }
  },
);

it("warns of mortality far from human, by any route, and not of a real table or an exercise", () => {
  const warns = (model) => model.warningsAt(30).some(({ code }) => code === "unlikely-mortality");
  const far = [
    m.tmi2019Male.adjusted({ multiplier: 0.01 }),
    m.tmi2019Male.adjusted({ multiplier: 150 }),
    m.lifeTable({ firstAge: 30, rates: [0.99, 0.98, 0.97] }),
    m.constantForce({ mu: 0.001 }),
    m.constantForce({ mu: 2 }),
  ];
  expect(far.map(warns)).toEqual(far.map(() => true));
  const usual = [
    ...Object.values(m.builtInTables),
    m.lifeTable({ firstAge: 30, rates: [0.1, 0.2] }),
    m.constantForce({ mu: 0.02 }),
  ];
  expect(usual.filter(warns)).toEqual([]);
});
