import { warning } from "@cadangan/core";
import type { Mortality } from "@cadangan/mortality";
import type { Contract } from "./contract";
import { life, type Life, type Status } from "./status";
import { statusOf } from "./status-of";

/** A table that stops just short of age `end`, with q = 1 there. */
function closedAt(table: Mortality, end: number): Mortality {
  const { title } = table.description;
  const note = warning("table-closed", {
    en: `${title.en} has no rate for age ${end}. No payment depends on it, so the schedule ends there.`,
    id: `${title.id} tidak memuat usia ${end}. Tidak ada pembayaran yang bergantung padanya, sehingga tabel cadangan berakhir di sana.`,
  });
  const closed: Mortality = {
    description: table.description,
    firstAge: table.firstAge,
    limitingAge: end + 1,
    rates: [...table.rates!, 1],
    survival(age, years) {
      if (age + years <= end) return table.survival(age, years);
      if (age + years >= end + 1) return 0;
      return (age < end ? table.survival(age, end - age) : 1 / (end + 1 - age)) * (end + 1 - age - years);
    },
    selectedAt: () => closed,
    warningsAt: (age) => [...table.warningsAt(age), note],
    adjusted: (adjustments) => closedAt(table.adjusted(adjustments), end),
  };
  return closed;
}

/** An annuity's last payment falls at the start of its last year, so a table may lack that year's rate. */
export function withoutNeedOfLastYear(status: Status, contract: Contract): Status {
  const { type, term, premiumYears, premiumFrequency } = contract;
  if (type !== "annuity" || term === Infinity) return status;
  const inParts = premiumYears === term && premiumFrequency !== 1;
  if (inParts || contract.deathBenefit(term - 1) > 0 || contract.survivalBenefit(term) > 0) return status;
  const lives = status.lives.map((one): Life => {
    const { rates, firstAge, limitingAge } = one.mortality;
    const end = firstAge + (rates?.length ?? Infinity);
    const lacksOnlyIt = limitingAge === Infinity && one.age + term > end && one.age + term - 1 <= end;
    return lacksOnlyIt ? life(one.age, closedAt(one.mortality, end)) : one;
  });
  if (lives.every((one, k) => one === status.lives[k])) return status;
  return statusOf(status, lives);
}
