import { formatNumber, noEffect, warning, type Warning } from "@cadangan/core";
import type { Basis, BasisModels } from "@cadangan/scenario";
import type { Heading } from "./columns";
import type { BookTotals } from "./ledger";

/** What a run shows about its basis: methods that fell back, and keys that had nothing to act on. */
export function basisWarnings(
  given: Basis,
  { methods }: BasisModels,
  { columns }: Heading,
  { fallBacks }: BookTotals,
): Warning[] {
  const fellBack = methods
    .filter(({ label }) => fallBacks[label]! > 0)
    .map(({ label }) =>
      warning("not-eligible", {
        en: `${label} does not apply to some policies (${formatNumber(fallBacks[label]!, "en")}), which hold its fall-back's reserve. If they fail its test, force: true applies it anyway.`,
        id: `${label} tidak berlaku untuk sebagian polis (${formatNumber(fallBacks[label]!, "id")}), yang memakai cadangan metode penggantinya. Jika sebabnya syarat metode itu, force: true tetap menerapkannya.`,
      }),
    );
  const usesExpenses = methods.some(({ method }) =>
    ["premium-sufficiency", "gross", "new-jersey"].includes(method.name),
  );
  return [
    ...fellBack,
    given.ageRule &&
      columns.birth_date < 0 &&
      columns.birth_date2 < 0 &&
      noEffect("ageRule", { en: "the book has no birth dates", id: "portofolio ini tidak memuat tanggal lahir" }),
    given.expenses &&
      !usesExpenses &&
      noEffect("expenses", { en: "none of the methods uses them", id: "tidak ada metode yang memakainya" }),
  ].filter((one) => !!one);
}
