import { describe, expect, it } from "vitest";
import { bytes } from "../../../../test/tools";
import { gridResult, reserveResult, sensitivity, valueScenario } from "..";

const scenario = {
  lives: [
    { age: 33, mortality: "tmi-2019-male" },
    { age: 29, mortality: "tmi-2019-female" },
  ],
  interest: 0.05,
  contract: { type: "endowment", term: 15, sumInsured: 1e8 },
  methods: ["net", { method: "zillmer", ofSumInsured: 0.03 }],
};
const casesOf = async (vary, base = scenario, options) =>
  gridResult(await sensitivity(base, { vary, ...options })).cases;
const resultOf = (changes) => reserveResult(valueScenario({ ...scenario, ...changes }));
const terms = (changes) => ({ contract: { ...scenario.contract, ...changes } });
const onBoth = (mortality) => ({ lives: scenario.lives.map(({ age }) => ({ age, mortality })) });

it("values every combination, the last fastest, as reserve does, with the ages keeping their distance", async () => {
  const expected = [0.04, 0.06].flatMap((interest) =>
    [25, 30, 35].map((age) => ({
      values: { interest, age },
      result: resultOf({ interest, lives: scenario.lives.map((life, k) => ({ ...life, age: age - 4 * k })) }),
    })),
  );
  expect(await casesOf(["interest=4%/6%", "age=25..35+5"])).toEqual(expected);
  expect(await casesOf([], { ...scenario, vary: { interest: ["4%", 0.06], age: "25..39+5" } })).toEqual(expected);
});

it.each([
  ["mortality=ilt/sult", onBoth("sult")],
  [
    "mortality.multiplier=1/1.5",
    { lives: scenario.lives.map(({ age, mortality }) => ({ age, mortality: { table: mortality, multiplier: 1.5 } })) },
  ],
  ["lives.1.age=20/40", { lives: scenario.lives.with(1, { ...scenario.lives[1], age: 40 }) }],
  ["status=joint/last-survivor", { status: "last-survivor" }],
  ["type=term/whole-life", terms({ type: "whole-life", term: undefined })],
  ["premium-years=5/10", terms({ premiumYears: 10 })],
  ["contract.premiumFrequency=12/continuous", terms({ premiumFrequency: "continuous" })],
  ["sum-insured=Rp 50.000.000/Rp 75.000.000", terms({ sumInsured: 75e6 })],
  ["interest=3,5%..4,5%+0,5%", { interest: 0.045 }],
  ["method=net/illinois:force", { methods: [{ method: "illinois", force: true }] }],
  ["zillmer.ofSumInsured=1%/2%", { methods: ["net", { method: "zillmer", ofSumInsured: 0.02 }] }],
  ["expenses.claim=0/500", { expenses: { claim: 500 } }],
])("varies %s", async (vary, changes) => expect((await casesOf([vary])).at(-1).result).toEqual(resultOf(changes)));

it("varies a model's parameter", async () => {
  const interest = { model: "vasicek", r0: 0.05, speed: 0.5, mean: 0.06, sigma: 0.01 };
  const [, last] = await casesOf(["interest.sigma=0.01/0.02"], { ...scenario, interest });
  expect(last).toEqual({
    values: { "interest.sigma": 0.02 },
    result: resultOf({ interest: { ...interest, sigma: 0.02 } }),
  });
});

it("reads each file once", async () => {
  const names = [];
  const read = (name) => (
    names.push(name),
    bytes(["age,qx", ...Array.from({ length: 90 }, (_, x) => `${x},${(0.00004 * 1.1 ** x).toFixed(6)}`)].join("\n"))
  );
  expect(await casesOf(["mortality=tables/a.csv/sult/b.csv", "term=10/15"], scenario, { read })).toHaveLength(6);
  expect(names).toEqual(["tables/a.csv", "b.csv"]);
});

it("keeps the reason of a case that cannot be valued, and goes on", async () => {
  const cases = await casesOf(["premiumYears=20/10"]);
  expect(cases.map(Object.keys)).toEqual([
    ["values", "error"],
    ["values", "result"],
  ]);
  expect(cases[0].error.message).toMatch(/premiumYears.*20/);
});

describe("refusals", () => {
  it.each([
    [[], /Nothing is set to vary/],
    [["interest"], /has no values/],
    [["intrest=4%/5%"], /Did you mean.*interest/],
    [["age=60..20"], /not a rising range/],
    [["age=20..60", "term=1..25"], /1025 cases.*1000/],
    [["age=0..1000000000"], /past the limit/],
    [["term=5/6", "contract.term=7"], /varied twice/],
    [["interest.sigma=0.1/0.2"], /nothing at "interest.sigma"/],
    [["contract.colour=1/2"], /colour/],
    [["__proto__.x=1/2"], /nothing at/],
  ])("%j", (vary, message) => expect(sensitivity(scenario, { vary })).rejects.toThrow(message));
});
