import { projectionReport } from "@cadangan/report";
import type { Invocation } from "../../command";
import { loadValuation } from "../../load-scenario";
import { formatOf, idleFlags, present } from "../../present";

export async function run(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const report = projectionReport(await loadValuation(invocation, { experience: {} }), {
    monthly: flags.monthly !== undefined,
  });
  const reason = { en: "a workbook has both the months and the years", id: "buku kerja memuat bulan dan juga tahun" };
  await present(report, invocation, idleFlags(flags, formatOf(flags) === "xlsx" ? ["monthly"] : [], reason));
}
