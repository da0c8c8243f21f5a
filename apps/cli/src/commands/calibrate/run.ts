import { checkChoice, inEachLanguage } from "@cadangan/core";
import { openDataFile, readRateHistory } from "@cadangan/files";
import { calibrate, calibrationModels } from "@cadangan/interest";
import { calibrationReport } from "@cadangan/report";
import type { Invocation } from "../../command";
import { inFile } from "../../file-error";
import { readInput } from "../../input";
import { idleDecimals, present } from "../../present";
import { tellRead } from "../../terminal";

export async function run(invocation: Invocation): Promise<void> {
  const { argument: path = "", flags, language } = invocation;
  const model = checkChoice("--model", flags.model, calibrationModels);
  const { rates, summary, warnings } = await inFile(path, async () =>
    readRateHistory(await openDataFile(await readInput(path)), flags),
  );
  tellRead([inEachLanguage((one) => `${path}: ${summary[one]}`)], language);
  await present(calibrationReport(calibrate(rates, model), { rates, warnings }), invocation, idleDecimals(flags));
}
