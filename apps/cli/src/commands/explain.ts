import { explainReport } from "@cadangan/report";
import { numberFlag, type Invocation } from "../command";
import { loadValuation } from "../load-scenario";
import { formatOf, idleFlags, present } from "../present";

export async function run(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const report = explainReport(await loadValuation(invocation), numberFlag(flags.year));
  const format = formatOf(flags);
  const reason = { en: `${format} has no worked steps`, id: `${format} tidak memuat langkah pengerjaan` };
  await present(
    report,
    invocation,
    idleFlags(flags, ["json", "csv", "svg", "xlsx"].includes(format) ? ["year"] : [], reason),
  );
}
