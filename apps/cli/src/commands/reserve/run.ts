import { reserveReport } from "@cadangan/report";
import type { Invocation } from "../../command";
import { idleOutlook, loadValuation } from "../../load-scenario";
import { present } from "../../present";

export async function run(invocation: Invocation): Promise<void> {
  const valuation = await loadValuation(invocation);
  await present(reserveReport(valuation), invocation, idleOutlook(valuation, ["experience"]));
}
