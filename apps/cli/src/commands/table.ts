import { lifeTableReport, tableListReport } from "@cadangan/report";
import { lifeTableColumns } from "@cadangan/scenario";
import type { Invocation } from "../command";
import { loadMortality } from "../load-table";
import { present } from "../present";

export async function run(invocation: Invocation): Promise<void> {
  const { argument, flags } = invocation;
  if (flags.list || argument === undefined) return present(tableListReport(), invocation);
  const { mortality, warnings } = await loadMortality(invocation);
  const table = lifeTableColumns(mortality, flags.interest);
  await present(lifeTableReport({ ...table, warnings: [...warnings, ...table.warnings] }), invocation);
}
