import { isAmount, type Allowance, type Formula, type Working } from "@cadangan/reserves";
import type { LabelledSchedule } from "@cadangan/scenario";
import { methodName } from "../document/names";
import { fallBackNote, methodHeading, methodLabel } from "../views/method-heading";
import type { LiveHeading } from "./layout";
import type { Model } from "./model";

const OPERATORS = { minus: "-", times: "*", over: "/" };

/** A method's rule as a cell formula. Each named quantity gets a row of its own, once. */
function formulaWriter(model: Model, label: string): (formula: Formula) => string {
  const { policy, cells, factors, premiums } = model;
  const { say } = model.style;
  const known = new Map<string, string>();
  const once = (name: string, add: (name: string) => string): string =>
    known.get(name) ?? known.set(name, add(name)).get(name)!;
  const write = (formula: Formula): string => {
    const row = (name: string, text: () => string): string =>
      once(name, () => premiums.add(name, model.money(text(), formula.value)));
    switch (formula.kind) {
      case "minus":
      case "times":
      case "over":
        return `(${write(formula.left)}${OPERATORS[formula.kind]}${write(formula.right)})`;
      case "min":
      case "max":
        return `${formula.kind.toUpperCase()}(${write(formula.left)},${write(formula.right)})`;
      case "annuity":
        return model.annuity(formula.years)(0);
      case "wholeLifePremium": {
        const { start, years } = formula;
        const name = `${say("Whole-life premium", "Premi seumur hidup")}, W(${Number.isFinite(years) ? `${start}, ${years}` : start})`;
        return row(
          name,
          () => `${cells.sumInsured}*${model.wholeLife()(start)}/${model.annuity(start + years)(start)}`,
        );
      }
      case "wholeLifeCost":
        return row(
          say("Cost of a year's cover, w", "Biaya perlindungan setahun, w"),
          () => `${cells.sumInsured}*${factors.insurance(0)}`,
        );
      case "firstYearCost":
        return row(
          say("Cost of the first year's benefit, c", "Biaya santunan tahun pertama, c"),
          () => `${model.deathBenefit(0)}*${factors.insurance(0)}`,
        );
      case "chosenShare":
        return once(`${label}: ${say("rate", "tingkat")}`, (name) => model.rateInput(name, formula.value));
      case "chosenAmount":
        return once(`${label}: ${say("amount", "jumlah")}`, (name) =>
          model.amountInput(name, policy.money(formula.value).toNumber()),
        );
      case "constant":
      case "premiumYears":
        return String(Math.min(formula.value, 1e6));
      default:
        return {
          sumInsured: cells.sumInsured,
          singlePremium: cells.single,
          netPremium: cells.net,
          grossPremium: cells.gross,
        }[formula.kind];
    }
  };
  return write;
}

/** The rows of a modified method, with its tests live, so that a change of input can move it to its fall-back. */
function modifiedRows(
  model: Model,
  { label, schedule }: LabelledSchedule,
  { own, tests, forced }: Working,
): { rest: (t: number) => string; applied: string } {
  const { premiums, cells, policy } = model;
  const { say, language } = model.style;
  const write = formulaWriter(model, label);
  const passes = tests.map(({ left, relation, right, passed }, k) => {
    const [low, high] = relation === "<" ? [left, right] : [right, left];
    // Premiums that are equal on paper must not pass by rounding.
    const formula = `IF(${write(high)}>${write(low)}${isAmount(low) ? "*(1+1E-11)" : ""},1,0)`;
    return premiums.add(say(`Passes test ${k + 1} (1 = yes)`, `Memenuhi syarat ${k + 1} (1 = ya)`), {
      formula,
      value: Number(passed),
    });
  });
  const chosen = (of: (allowance: Allowance) => string): string =>
    (forced ? [] : tests).reduceRight(
      (otherwise, test, k) => `IF(${passes[k]}=1,${otherwise},${of(test.otherwise)})`,
      of(own),
    );
  const { allowance, years, renewal, firstYear } = schedule.premiums;
  const finite = (count: number): number => Math.min(count, model.lifeTable.lastYear);

  const applied = premiums.add(say("Formula applied", "Rumus yang dipakai"), {
    formula: chosen(({ method }) => asFormula(methodName(method, language))),
    value: methodName(schedule.appliedMethod, language),
  });
  const E = premiums.add(
    say("Allowance, E", "Biaya awal, E"),
    model.money(
      chosen(({ amount }) => write(amount)),
      allowance,
    ),
  );
  const k = premiums.add(say("Years to repay it, k", "Masa pelunasan, k"), {
    formula: chosen((one) => String(finite(one.years))),
    value: finite(years),
  });
  const repaying = model.annuity(years, { address: k, label });
  const u = model.factors.instalments(0);
  const beta = premiums.add(
    say("Renewal premium, β", "Premi lanjutan, β"),
    model.money(`${cells.net}+${E}/${repaying(0)}`, renewal),
  );
  const alpha = premiums.add(
    say("First-year premium, α", "Premi tahun pertama, α"),
    model.money(`${beta}-${E}/${u}`, firstYear),
  );
  const rest = (t: number): string =>
    `-${cells.net}*${model.annuity(policy.premiumYears)(t)}-(${beta}-${cells.net})*${repaying(t)}${t === 0 ? `+(${beta}-${alpha})*${u}` : ""}`;
  return { rest, applied };
}

/** Excel takes at most 255 letters in one piece of a formula's text. */
const asFormula = (text: string): string =>
  (text.match(/.{1,120}/gsu) ?? [""]).map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");

/** A change of input can bring on a fall-back, so the heading must follow the cell that names the formula applied. */
function liveHeading({ label, schedule }: LabelledSchedule, applied: string, { style }: Model): string {
  const [before = "", after = ""] = fallBackNote("\0", style).split("\0");
  return `${asFormula(label)}&IF(${applied}=${asFormula(methodName(schedule.method.name, style.language))},"","${before}"&${applied}&"${after}")`;
}

/** Adds a method's premiums to the workbook, and returns its heading and the formula of its reserve at t. */
export function reserveFormula(
  model: Model,
  column: LabelledSchedule,
): { heading: LiveHeading; formulaAt(t: number): string } {
  const { cells, policy, expenses } = model;
  const method = { ...column, label: methodLabel(column, model.style) };
  const { label, schedule } = method;
  const { working, withExpenses, level } = schedule.premiums;
  const annuity = model.annuity(policy.premiumYears);
  model.premiums.section(label);

  let rest: (t: number) => string;
  let applied: string | undefined;
  if (working) ({ rest, applied } = modifiedRows(model, method, working));
  else {
    const source = !withExpenses ? cells.net : schedule.method.name === "gross" ? cells.gross : cells.equivalence;
    const premium = model.premiums.add(
      model.style.say("Valuation premium", "Premi valuasi"),
      model.money(source, level),
    );
    const initial = `+${cells.initialShare}*${premium}*${model.factors.instalments(0)}`;
    rest = (t) =>
      withExpenses && expenses
        ? `+${expenses(t)}-${premium}*(1-${cells.yearlyShare})*${annuity(t)}${t === 0 ? initial : ""}`
        : `-${premium}*${annuity(t)}`;
  }
  const formula = applied && working!.tests.length > 0 ? liveHeading(method, applied, model) : undefined;
  return {
    heading: { value: methodHeading(method, model.style), formula },
    formulaAt: (t) =>
      schedule.method.floor ? `MAX(0,${model.benefits(t)}${rest(t)})` : `${model.benefits(t)}${rest(t)}`,
  };
}
