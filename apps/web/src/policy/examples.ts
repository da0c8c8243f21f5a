import type { Language, Text } from "@cadangan/core";
import { checkScenario, readYaml, type Scenario } from "@cadangan/scenario";
import gompertz from "../../../../examples/gompertz-continuous-whole-life.yaml?raw";
import joint from "../../../../examples/joint-endowment.yaml?raw";
import rendlemanBartter from "../../../../examples/makeham-rendleman-bartter.yaml?raw";
import newJersey from "../../../../examples/new-jersey-endowment.yaml?raw";
import weibull from "../../../../examples/weibull-illinois.yaml?raw";

interface Example {
  readonly name: Text;
  open(language: Language): Scenario;
}

function example(yaml: string, name: Text, indonesianTitle: string): Example {
  return {
    name,
    open: (language) => checkScenario({ ...readYaml(yaml), ...(language === "id" && { title: indonesianTitle }) }),
  };
}

/** The five papers. */
export const examples: readonly Example[] = [
  example(joint, { en: "Joint life", id: "Joint life" }, "Dwiguna joint life, 15 tahun"),
  example(
    gompertz,
    { en: "Gompertz, continuous", id: "Gompertz, kontinu" },
    "Asuransi seumur hidup kontinu dengan hukum Gompertz",
  ),
  example(newJersey, { en: "New Jersey", id: "New Jersey" }, "Dwiguna metode New Jersey, 30 tahun"),
  example(
    weibull,
    { en: "Weibull, Illinois", id: "Weibull, Illinois" },
    "Dwiguna metode Illinois dengan hukum Weibull",
  ),
  example(
    rendlemanBartter,
    { en: "Rendleman-Bartter", id: "Rendleman-Bartter" },
    "Asuransi berjangka dengan bunga Rendleman-Bartter",
  ),
];
