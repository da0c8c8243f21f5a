import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { CadanganError, limits, noEffect, type Warning } from "@cadangan/core";
import {
  checkScenario,
  loadTables,
  mortalityFromText,
  readYaml,
  valueScenario,
  withOverrides,
  type FileReader,
  type Scenario,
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

/** Values the scenario that a file, standard input and the flags describe between them. `defaults` stand for keys that none of them gives. */
export async function loadValuation(invocation: Invocation, defaults: Partial<Scenario> = {}): Promise<Valuation> {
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
  const models = [
    ...(lists.mortality ?? []).map(mortalityFromText),
    ...(interest === undefined ? [] : [scenario.interest]),
  ];
  const flagged = models.map((model) => (model as { file?: string }).file);
  const read: FileReader = (file) =>
    flagged.includes(file) ? readInput(resolve(file)) : filesBeside(path ?? "-")(file);
  const { loaded, readings, warnings } = await loadTables(scenario, read, resultLanguage(invocation));
  tellRead(readings, language);
  return valueScenario({ ...defaults, ...loaded }, warnings);
}

/** Warnings for the keys of a scenario that only another command uses. */
export const idleOutlook = (valuation: Valuation, keys: readonly ("experience" | "surrender")[]): Warning[] =>
  keys
    .filter((key) => valuation[key])
    .map((key) =>
      noEffect(key, {
        en: "this command does not project; cadangan project does",
        id: "perintah ini tidak membuat proyeksi; gunakan cadangan project",
      }),
    );
