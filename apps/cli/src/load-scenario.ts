import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { CadanganError, limits } from "@cadangan/core";
import {
  checkScenario,
  loadTables,
  mortalityFromText,
  readYaml,
  valueScenario,
  withOverrides,
  type FileReader,
  type Valuation,
} from "@cadangan/scenario";
import type { Invocation } from "./command";
import { inFile } from "./file-error";
import { filesBeside, readInput } from "./input";
import { resultLanguage } from "./present";
import { tellRead } from "./terminal";

function noScenario(): CadanganError {
  return new CadanganError({
    code: "usage",
    problem: { en: "No policy was given.", id: "Belum ada polis yang diberikan." },
    cure: {
      en: "Name a scenario file, or describe one with --age, --mortality, --interest, --type and --sum-insured; --help has examples.",
      id: "Sebutkan berkas skenario, atau uraikan polis dengan --age, --mortality, --interest, --type, dan --sum-insured; contohnya ada di --help.",
    },
  });
}

/** Values the scenario that a file, standard input and the flags describe between them. */
export async function loadValuation(invocation: Invocation): Promise<Valuation> {
  const { argument, flags, lists, language } = invocation;
  const {
    status,
    interest,
    type,
    term,
    premiumYears,
    sumInsured,
    benefitTiming,
    premiumFrequency,
    grossPremium,
    deferral,
  } = flags;
  const described = (lists.age ?? lists.mortality ?? type) !== undefined;
  const path = argument ?? (described || fstatSync(0).isCharacterDevice() ? undefined : "-");
  const bytes = path === undefined ? undefined : await readInput(path, limits.scenarioBytes);
  if (argument === undefined && !described && !bytes?.length) throw noScenario();

  const data = bytes ? await inFile(path!, () => readYaml(bytes)) : {};
  const contract = { type, term, premiumYears, sumInsured, benefitTiming, premiumFrequency, grossPremium, deferral };
  const scenario = checkScenario(
    withOverrides(data, {
      age: lists.age,
      mortality: lists.mortality,
      method: lists.method,
      status,
      interest,
      contract,
    }),
  );
  // A file named by a flag is found from the current folder, and one named in the scenario from the scenario's.
  const flagged = (lists.mortality ?? []).map((text) => (mortalityFromText(text) as { file?: string }).file);
  const read: FileReader = (file) =>
    flagged.includes(file) ? readInput(resolve(file)) : filesBeside(path ?? "-")(file);
  const { loaded, readings, warnings } = await loadTables(scenario, read, resultLanguage(invocation));
  tellRead(readings, language);
  return valueScenario(loaded, warnings);
}
