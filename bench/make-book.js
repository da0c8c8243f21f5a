import { closeSync, openSync, writeSync } from "node:fs";
import { seededRandom } from "../packages/interest/dist/index.js";

/** A seeded book with the mix of the reference book. In a `hard` one, every policy has two lives of unrelated ages. */
export function makeBook(file, size, hard = false) {
  const { uniform } = seededRandom(1);
  const between = (low, high) => low + Math.floor(uniform() * (high - low + 1));
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  const sex = () => pick("male", "female");
  const row = (k) => {
    const draw = uniform();
    const product = draw < 0.44 ? "endowment" : draw < 0.72 ? "term" : draw < 0.95 ? "whole-life" : "pure-endowment";
    const term = product === "whole-life" ? "" : between(5, 30);
    const premiumYears = Math.min(term || Infinity, pick(1, 5, 10, 20, Infinity));
    const age = hard ? between(0, 75) : between(18, 59);
    const issued = new Date(Date.UTC(2026, 11, 31 - between(0, 365 * (term || 28)))).toISOString().slice(0, 10);
    const status = pick("joint", "joint", "last-survivor");
    const second = hard
      ? [sex(), between(0, 75), status]
      : uniform() < 0.12
        ? [sex(), age + between(-8, 8), status]
        : ["", "", ""];
    const id = `P${String(k).padStart(8, "0")}`;
    return [
      id,
      product,
      sex(),
      age,
      issued,
      term,
      premiumYears < Infinity ? premiumYears : "",
      pick(1, 1, 1, 1, 4, 12, 12, 12),
      between(10, 2000) * 1e6,
      ...second,
    ];
  };
  const out = openSync(file, "w");
  writeSync(
    out,
    "policy_id,product,sex,issue_age,issue_date,term,premium_years,premium_frequency,sum_insured,sex2,issue_age2,status\n",
  );
  for (let from = 0; from < size; from += 10_000) {
    writeSync(
      out,
      Array.from({ length: Math.min(10_000, size - from) }, (_, k) => `${row(from + k).join(",")}\n`).join(""),
    );
  }
  closeSync(out);
}
