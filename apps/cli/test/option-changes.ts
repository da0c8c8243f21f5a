// For each key and flag, a value that differs from the one in force.
import { extractColumns } from "../../../packages/scenario/src/types";

export const scenarioChanges = {
  title: "Another",
  status: "last-survivor",
  interest: 0.06,
  "lives.0.age": 41,
  "lives.0.mortality": { firstAge: 0, rates: [0.1], select: { 40: [0.01, 1] } },
  "contract.type": "life",
  "contract.sumInsured": 2e6,
  "contract.term": 10,
  "contract.premiumYears": 5,
  "contract.benefitTiming": "moment-of-death",
  "contract.premiumFrequency": 12,
  "contract.grossPremium": 5e4,
  "contract.deferral": 2,
  "contract.deathBenefits": [5e5],
  "contract.survivalBenefits": { 3: 1e5 },
  "expenses.initial.fixed": 100,
  "expenses.initial.ofSumInsured": 0.01,
  "expenses.initial.ofPremium": 0.1,
  "expenses.yearly.fixed": 100,
  "expenses.yearly.ofSumInsured": 0.01,
  "expenses.yearly.ofPremium": 0.1,
  "expenses.paidUp.fixed": 100,
  "expenses.paidUp.ofSumInsured": 0.01,
  "expenses.claim": 100,
  methods: [{ method: "net", label: "ours" }],
  compareWith: [{ label: "theirs", reserves: { 1: 5 } }],
};

/** For `project`, and for a book. */
export const outlookChanges = {
  "surrender.method": "fpt",
  "surrender.ofReserve": [0.5],
  surrender: { ofSumInsured: [0.01] },
  ...Object.fromEntries(
    Object.entries({
      mortality: "90%",
      interest: 0.06,
      lapses: [0.2],
      "expenses.claim": 100,
      inflation: 0.03,
      commission: [0.1],
      timing: "yearly",
      riskDiscount: 0.1,
      ...Object.fromEntries(["mortality", "lapses", "expenses", "interest"].map((key) => [`shocks.up.${key}`, 0.01])),
    }).map(([key, value]) => [`experience.${key}`, value]),
  ),
};

export const formulaChanges = { survival: "exp(-x/b)", force: "1/b", "parameters.b": 90, omega: 50 };

export const dependenceChanges = { copula: "frank", theta: 3, tau: 0.5, applied: "yearly" };

export const curveChanges = { sheet: "b", column: "par", unit: "fraction" };

export const fileChanges = {
  multiplier: 1.5,
  ageShift: 2,
  fractionalAges: "balducci",
  firstAge: 31,
  sheet: "b",
  part: 2,
  year: 2020,
  sex: "female",
  column: "ultimate",
  kind: "percent",
  selectBy: "attained-age",
  decimalMark: "comma",
  select: { 40: [0.5] },
};

export const bookText =
  "policy_id,product,sex,issue_age,issue_date,term,premium_years,sum_insured\nA,E,M,30,2016-03-31,,,1000000\nB,term,F,40,2020-03-31,20,,1000000\n";

export const basisChanges = {
  title: "December",
  "mortality.male": { table: "sult" },
  "mortality.female": "sult",
  interest: 0.06,
  methods: ["fpt"],
  benefitTiming: "moment-of-death",
  "expenses.claim": 100,
  decimals: 0,
  surrender: { ofReserve: [1] },
  experience: {},
  dependence: { copula: "frank", theta: 3 },
  ageRule: "nearest-birthday",
  "extract.ignore": ["premium_years"],
  "extract.columns.premium_years": "term",
  ...Object.fromEntries(
    ["sex", "policy_status", "premium_frequency", "status"].map((name) => [`extract.values.${name}`, { M: "?" }]),
  ),
  // A default that cannot be read shows that each is looked at.
  ...Object.fromEntries(extractColumns.slice(1).map((name) => [`extract.defaults.${name}`, "?"])),
  "extract.columns.policy_id": "sex",
  ...Object.fromEntries(
    Object.entries({
      type: "term",
      term: 30,
      premiumYears: 5,
      deferral: 15,
      deathBenefits: "decreasing",
      survivalBenefits: { 15: 0.1 },
      mortality: { male: "sult", female: "sult" },
      interest: 0.06,
      expenses: { claim: 1 },
      benefitTiming: "moment-of-death",
      methods: { net: "fpt" },
      surrender: { ofReserve: [1] },
      experience: {},
    }).map(([key, value]) => [`products.E.${key}`, value]),
  ),
};

const joint = "examples/joint-endowment.yaml";
const OUTPUT = ["--format", "--out", "--decimals", "--csv-style", "--chart", "--year", "--currency"];

export const flagChanges = {
  /** A command's first line takes every flag. The later ones are other formats and forms, and take those that depend on them. */
  lines: {
    reserve: [joint, ...["json", "csv", "html", "svg"].map((format) => `${joint} --format ${format}`)],
    explain: [joint, `${joint} --format json`],
    sensitivity: [`${joint} --vary interest=4%/5% --vary term=15/16`],
    check: ["examples/study/endowment.yaml --against examples/study/my-reserves.csv"],
    project: ["examples/projection/profit-test.yaml"],
    table: ["plain.csv", "--list", "sult --format json"],
    fit: ["plain.csv --law makeham --ages 35-80"],
    calibrate: ["examples/rates.csv --model vasicek"],
    simulate: [`${joint} --paths 200 --seed 1`],
    portfolio: ["examples/book.csv --basis examples/basis.yaml --date 2026-12-31 --out -"],
  },
  /** Whether trying a flag here would only repeat another line's work. */
  sharedWith(name, flag, line) {
    if (line === "--list") return flag === "--list";
    if (line !== this.lines[name][0]) return !OUTPUT.includes(flag) && flag !== "--issue-age";
    const own = ["--monthly", "--vary", "--interest", "--against", "--sheet", "--column", "--decimal-mark"];
    return ["explain", "project", "sensitivity", "check"].includes(name) && ![...OUTPUT, ...own].includes(flag);
  },
  values: {
    "--age": "50",
    "--mortality": "sult",
    "--status": "last-survivor",
    "--dependence": "clayton:theta=2",
    "--survival": "exp(-x/b)",
    "--force": "1/b",
    "--start": "b=50",
    "--omega": "100",
    "--currency": "USD",
    "--summary": "summary.md",
    "--interest": "7%",
    "--type": "term",
    "--term": "12",
    "--premium-years": "5",
    "--sum-insured": "5000",
    "--benefit-timing": "moment-of-death",
    "--premium-frequency": "12",
    "--gross-premium": "90000000",
    "--deferral": "2",
    "--method": "gross",
    "--format": "latex",
    "--out": "other.csv",
    "--decimals": "1",
    "--csv-style": "semicolon",
    "--chart": "gap",
    "--year": "3",
    "--list": "",
    "--vary": "age=30/31",
    "--against": "plain.csv",
    "check --column": "C",
    "check --decimal-mark": "point",
    "--monthly": "",
    "--cash-flows": "flows.csv",
    "--sheet": "b",
    "--column": "A",
    "--sex": "male",
    "--part": "2",
    "--issue-age": "40",
    "--kind": "percent",
    "--select-by": "issue-age",
    "--decimal-mark": "comma",
    "--law": "gompertz",
    "--ages": "40-70",
    "--estimator": "log-least-squares",
    "--given-a": "0.001",
    "--lives": "100",
    "--model": "cir",
    "--from": "2015",
    "--to": "2018",
    "--unit": "fraction",
    "--date-order": "month-first",
    "--paths": "300",
    "--seed": "2",
    "--premiums": "zillmer",
    "--basis": joint,
    "--date": "2027-12-31",
    "--suggest": "",
    "--by": "sex",
    // Any good number gives the same bytes by design; threads.test.ts shows that they start.
    "--threads": "0",
    "--rejects": "bad.csv",
  },
};
