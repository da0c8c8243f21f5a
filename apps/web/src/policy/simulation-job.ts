import { simulationReport } from "@cadangan/report";
import { simulate } from "@cadangan/reserves";
import { valueScenario } from "@cadangan/scenario";
import type { Jobs } from "../jobs";

export function run(
  { scenario, options, language }: Jobs["simulation"]["job"],
  progress: (share: number) => void,
): Jobs["simulation"]["result"] {
  const valuation = valueScenario(scenario);
  const method = valuation.methods[0]!;
  const simulation = simulate(method.schedule, { ...options, onProgress: (done) => progress(done / options.paths) });
  return simulationReport(valuation, method, simulation).document({ language });
}
