import { limits } from "@cadangan/core";
import {
  openDataFile,
  readRateHistory,
  readReserves,
  readTable,
  type DataFile,
  type ReservesReading,
} from "@cadangan/files";
import { calibrate } from "@cadangan/interest";
import { fitLaw } from "@cadangan/mortality/fit";
import { calibrationReport, fitReport, lifeTableReport } from "@cadangan/report";
import { lifeTableColumns, singleColumn, type MortalityInput } from "@cadangan/scenario";
import type { Source, Work } from "./subjects";

/** It reads to just past the limit, which is enough for the reader to refuse it. */
const open = async ({ contents }: Source): Promise<DataFile> =>
  openDataFile(new Uint8Array(await new Blob([contents]).slice(0, limits.dataFileBytes + 1).arrayBuffer()));

export const reservesIn = async (source: Source): Promise<ReservesReading> =>
  readReserves(await open(source), source.choice);

export const tableFile: Work<"tableFile"> = async ({ source }, { language, say }) => {
  const { table, summary, warnings } = readTable(await open(source), source.choice);
  const { sheet, column, year, sex } = source.choice;
  const name = [
    source.name,
    sheet,
    column,
    year,
    sex && (sex === "male" ? say("male", "laki-laki") : say("female", "perempuan")),
  ]
    .filter(Boolean)
    .join(", ");
  return {
    table: { name, source: summary[language], ...table },
    read: summary,
    warnings: warnings.map(({ text }) => text[language]),
  };
};

export const lifeTable: Work<"lifeTable"> = ({ table, issueAge, interest }) => ({
  report: lifeTableReport(lifeTableColumns(singleColumn(table, issueAge), interest)),
});

export const fit: Work<"fit"> = ({ table, issueAge, options }) => {
  const column = singleColumn(table, issueAge);
  const fitted = fitLaw(column, options);
  const { parameters, law } = fitted;
  const { survival, force } = options.formula ?? {};
  return {
    report: fitReport(fitted, column),
    law: (law === "formula" ? { law, survival, force, parameters } : { law, ...parameters }) as MortalityInput,
  };
};

export const calibration: Work<"calibration"> = async ({ source, model }) => {
  const history = readRateHistory(await open(source), source.choice);
  const found = calibrate(history.rates, model);
  return {
    report: calibrationReport(found, history),
    read: history.summary,
    interest: { model: found.model, ...found.parameters },
  };
};
