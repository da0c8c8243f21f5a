import {
  checkReport,
  explainReport,
  lawChart,
  projectionReport,
  sensitivityReport,
  simulationReport,
} from "@cadangan/report";
import { simulate } from "@cadangan/reserves";
import { checkFigures, sensitivity, singleColumn, valueScenario } from "@cadangan/scenario";
import { alone } from "./reserve";
import type { Work } from "./subjects";

export { headline, reserve } from "./reserve";

export const chapter: Work<"chapter"> = async ({ scenario, year }, { language }) => {
  const { mathStyles, stepMathMl, symbolMathMl } = await import("@cadangan/report/html");
  const valuation = valueScenario(alone(scenario));
  const report = explainReport(valuation, Math.min(year, valuation.policy.lastYear));
  const document = report.document({ language });
  // By a step's number, or by a symbol's TeX.
  const maths = document.blocks.flatMap((block) =>
    block.kind === "step"
      ? [[block.number, stepMathMl(block)]]
      : block.kind === "table"
        ? block.rows
            .flat()
            .flatMap((cell) => (typeof cell === "object" && cell.tex ? [[cell.tex, symbolMathMl(cell.tex)]] : []))
        : [],
  );
  return { report: { ...report, document: () => document }, maths: Object.fromEntries(maths), styles: mathStyles };
};

export const simulation: Work<"simulation"> = ({ scenario, options }, _, progress) => {
  const valuation = valueScenario(alone(scenario));
  const method = valuation.methods[0]!;
  const drawn = simulate(method.schedule, { ...options, onProgress: (done) => progress(done / options.paths) });
  return { report: simulationReport(valuation, method, drawn) };
};

export const compare: Work<"compare"> = async ({ scenario }, { language }, progress) => ({
  report: sensitivityReport(await sensitivity(scenario, { language, onProgress: (done, all) => progress(done / all) })),
});

export const check: Work<"check"> = async ({ scenario, source }, _, onProgress) => {
  const against = source && (await (await import("./files")).reservesIn(source));
  const checked = checkFigures(alone(scenario), { against, warnings: against?.warnings, onProgress });
  const cures = checked.checks.map(
    ({ explanations: [best] }) => best?.scenario && { ...best.scenario, vary: scenario.vary },
  );
  return { report: checkReport(checked, { flags: false }), read: against?.summary, cures };
};

export const profit: Work<"profit"> = ({ scenario }) => ({ report: projectionReport(valueScenario(alone(scenario))) });

export const curve: Work<"curve"> = ({ mortality }, style) => ({ chart: lawChart(singleColumn(mortality), style) });
