import { noEffect, quote } from "@cadangan/core";
import { lifeTableReport, tableListReport } from "@cadangan/report";
import { lifeTableColumns } from "@cadangan/scenario";
import type { Invocation } from "../../command";
import { loadMortality } from "../../load-table";
import { idleFlags, present } from "../../present";

export async function run(invocation: Invocation): Promise<void> {
  const { argument, flags } = invocation;
  if (flags.list || argument === undefined) {
    const reason = { en: "only the built-in tables are listed", id: "yang ditampilkan hanya daftar tabel bawaan" };
    const others = Object.keys(flags).filter((name) => !["list", "format", "out", "csvStyle", "lang"].includes(name));
    const idle = [...(argument ? [noEffect(quote(argument), reason)] : []), ...idleFlags(flags, others, reason)];
    return present(tableListReport(), invocation, idle);
  }
  const { mortality, warnings } = await loadMortality(invocation);
  const table = lifeTableColumns(mortality, flags.interest);
  await present(lifeTableReport({ ...table, warnings: [...warnings, ...table.warnings] }), invocation);
}
