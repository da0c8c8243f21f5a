import { explainReport } from "@cadangan/report";
import { numberFlag, type Invocation } from "../command";
import { loadValuation } from "../load-scenario";
import { present } from "../present";

export async function run(invocation: Invocation): Promise<void> {
  await present(explainReport(await loadValuation(invocation), numberFlag(invocation.flags.year)), invocation);
}
