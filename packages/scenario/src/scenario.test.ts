import { describe, expect, it } from "vitest";
import { caseNamed, cases } from "../../../test/cases";
import { bytes } from "../../../test/tools";
import {
  checkScenario,
  fromLinkFragment,
  lifeTableColumns,
  loadTables,
  readYaml,
  reserveResult,
  singleColumn,
  toLinkFragment,
  valueScenario,
  withOverrides,
  writeYaml,
} from "./index";

const { scenario: joint } = caseNamed("joint-endowment");
const changed = (change) => ({ ...joint, ...change });
const withContract = (change) => changed({ contract: { ...joint.contract, ...change } });
const withMortality = (mortality, age = 30) => changed({ lives: [{ age, mortality }] });

describe("bad input names the field, the value and the cure", () => {
  it.each([
    [changed({ interst: 1, interest: undefined }), /^interst: .*Did you mean interest\?/],
    [withContract({ sum_insured: 1 }), /^contract.sum_insured: .*Did you mean sumInsured\?/],
    [withMortality("tmi-2019-mal"), /^lives\[0\].mortality: "tmi-2019-mal" is not known. Did you mean tmi-2019-male\?/],
    [withMortality({ tabel: "sult" }), /mortality.tabel: .*Did you mean table\?/],
    [withMortality({ table: "sult", multipler: 2 }), /mortality.multipler: .*Did you mean multiplier\?/],
    [withMortality({ law: "gompetz", B: 1, c: 2 }), /mortality.law: .*Did you mean gompertz\?/],
    [withMortality({ law: "weibull", shape: 2 }), /mortality.scale: This is missing/],
    [withMortality({ B: 0.001, c: 1.1 }), /needs the key table or law or rates or file/],
    [withMortality({ rates: [0.1, 1.2], firstAge: 30 }), /mortality.rates\[1\]: q at age 31 is 1.2/],
    [withMortality("tmi-2019-male", 115), /^lives\[0\].age: 115 is outside the table: tmi-2019-male ends at age 111/],
    [changed({ interest: 5 }), /^interest: 5 means 500%. Write 5% or 0.05/],
    [
      changed({ interest: { model: "vasicek", r0: 5, speed: 1, mean: 0.05, sigma: 0.01 } }),
      /^interest.r0: 5 means 500%/,
    ],
    [changed({ interest: { model: "vasiek" } }), /^interest.model: .*Did you mean vasicek\?/],
    [changed({ interest: { rates: [0.05] } }), /^interest.model: This is missing. Use one of: yearly/],
    [withContract({ premiumYears: 20 }), /^contract.premiumYears: 20 years outlast the cover.*at most 15/],
    [withContract({ premiumFrequency: 3 }), /^contract.premiumFrequency: 3 .*1, 2, 4, 12, continuous/],
    [withContract({ sumInsured: "100,000" }), /could mean 100000 or 100/],
    [changed({ methods: ["zillmer"] }), /^methods\[0\]: zillmer needs a base/],
    [changed({ methods: ["ilinois"] }), /^methods\[0\]: .*Did you mean illinois\?/],
    [changed({ methods: [{ method: "illinois", forse: true }] }), /Did you mean force\?/],
    [changed({ compareWith: [{ label: "x", reserves: { 16: 1 } }] }), /^compareWith\[0\].reserves.16: .*at most 15/],
    [changed({ formatVersion: 2, future: true }), /^formatVersion: 2 is a later format.*Update/],
    [changed({ lives: Array(6).fill(joint.lives[0]) }), /limit is 5/],
    [withMortality("sult", 131), /at most 130/],
    [withContract({ term: 151 }), /at most 150/],
    [withContract({ sumInsured: 2e15 }), /at most 1000000000000000/],
    [changed({ methods: Array(51).fill("net") }), /limit is 50/],
  ])("%#", (scenario, message) => expect(() => valueScenario(scenario)).toThrow(message));

  it.each([
    ["lives:\n  - age: 30\n\tmortality: sult", /broken at line 3/],
    ["interest: 5%\ninterest: 6%", /line 2.*appears twice/],
    ["a: 1\nmortality: { B: 0,001, c: 1.1 }", /line 2.*comma inside a number/],
    ["rates: [0,05, 0,06]", /comma inside a number/],
    ["a: &a [*a]\nb: *nowhere", /broken at line/],
    ["[".repeat(500_000), /limit of 64 levels/],
    ["- ".repeat(400_000), /limit of 64 levels/],
    ["#".repeat(1_000_001), /limit of 1 MB/],
    ["", /empty/],
  ])("in YAML (%#)", (text, message) => expect(() => readYaml(text)).toThrow(message));

  it("does not take 100.000 for a hundred", () => {
    expect(() => valueScenario(withContract(readYaml("sumInsured: 100.000")))).toThrow(/could mean 100000 or 100/);
  });
});

it("takes numbers as people type them, and keeps every digit of money", () => {
  const typed = changed({
    interest: "3,5%",
    contract: { ...joint.contract, term: "15", sumInsured: "Rp 1.130.000.000" },
  });
  expect(reserveResult(valueScenario(typed))).toEqual(reserveResult(valueScenario(joint)));
  expect(
    reserveResult(valueScenario(withContract(readYaml("sumInsured: 999999999999999.99")))).methods[0].reserves[15],
  ).toBe("999999999999999.99");
});

it("numbers repeated labels, and compares with a method", () => {
  const { methods, comparisons } = reserveResult(
    valueScenario(
      changed({ methods: ["illinois", "net", "net"], compareWith: [{ label: "paper", reserves: { 1: 62902458 } }] }),
    ),
    2,
  );
  expect(methods.map(({ label }) => label)).toEqual(["illinois", "net", "net-2"]);
  expect(comparisons).toEqual([
    { label: "paper", method: "illinois", reserves: { 1: "62902458.00" }, differences: { 1: "-0.38" } },
  ]);
});

it("values one path as the yearly rates that it prints", () => {
  const { scenario } = caseNamed("makeham-rendleman-bartter");
  const drawn = reserveResult(valueScenario({ ...scenario, interest: { ...scenario.interest, path: 7 } }), 4);
  const yearly = reserveResult(
    valueScenario({ ...scenario, interest: { model: "yearly", rates: drawn.path.rates } }),
    4,
  );
  expect(drawn.methods[1].reserves).toEqual(yearly.methods[1].reserves);
  expect(drawn.warnings[0].code).toBe("single-path");
});

it("builds a scenario from flags, and lays them over a file", () => {
  const flags = {
    age: ["33", "29"],
    mortality: ["tmi-2019-male", "tmi-2019-female"],
    interest: "3.5%",
    method: ["net", "zillmer:amount=10000000", "illinois"],
    contract: { type: "endowment", term: "15", premiumYears: "10", sumInsured: "1130000000" },
  };
  expect(reserveResult(valueScenario(withOverrides({}, flags)))).toEqual(reserveResult(valueScenario(joint)));
  expect(withOverrides(joint, { age: ["40"] }).lives).toEqual([{ ...joint.lives[0], age: "40" }, joint.lives[1]]);
});

it("values a policy from a select table's row into its ultimate column", async () => {
  const file = bytes("x,q[x],q[x]+1,qx+2\n40,0.1,0.15,0.2\n41,0.11,0.16,0.21\n42,0.12,0.17,0.22");
  const scenario = {
    lives: [{ age: 40, mortality: { file: "t.csv" } }],
    interest: 0,
    contract: { type: "pure-endowment", term: 4, sumInsured: 1 },
  };
  const { loaded } = await loadTables(scenario, () => file);
  expect(valueScenario(loaded).policy.singlePremium.toNumber()).toBeCloseTo(0.9 * 0.85 * 0.8 * 0.79, 14);
  expect(() => singleColumn(loaded.lives[0].mortality)).toThrow(/--issue-age \(40-42, or ultimate\)/);
});

it("lists a table with life expectancy, and without the age that closes it", () => {
  const { ages, lx, ex, warnings } = lifeTableColumns(singleColumn({ firstAge: 98, rates: [0.5, 0.5] }));
  expect([ages, lx, warnings[0].code]).toEqual([[98, 99], [100_000, 50_000], "table-closed"]);
  expect(ex[0]).toBeCloseTo(0.5 + 0.5 + 0.25, 13);
});

describe("saving", () => {
  it("round-trips every case through YAML and through a link", () => {
    for (const { scenario } of cases) {
      expect(checkScenario(readYaml(writeYaml(scenario)))).toEqual(scenario);
      expect(fromLinkFragment(toLinkFragment(scenario))).toEqual(scenario);
    }
  });

  it("notices a link with any one letter changed, and one from a later release", () => {
    const link = toLinkFragment(joint);
    for (let k = 3; k < link.length; k++)
      expect(() => fromLinkFragment(link.slice(0, k) + (link[k] === "A" ? "B" : "A") + link.slice(k + 1))).toThrow(
        /damaged/,
      );
    expect(() => fromLinkFragment(link.replace("v1", "v2"))).toThrow(/later format/);
  });
});
