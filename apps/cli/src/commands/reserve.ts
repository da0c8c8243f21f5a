import { reserveReport } from "@cadangan/report";
import type { Invocation } from "../command";
import { loadValuation } from "../load-scenario";
import { present } from "../present";

export async function run(invocation: Invocation): Promise<void> {
  await present(reserveReport(await loadValuation(invocation)), invocation);
}
