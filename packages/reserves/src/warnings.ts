import { warning, type Warning } from "@cadangan/core";
import { describeTest } from "./describe";
import type { Schedule } from "./schedule";

function eligibility({ policy, method: { name }, premiums: { working, appliedMethod } }: Schedule): Warning[] {
  const failed = working?.tests.find((test) => !test.passed);
  if (failed) {
    const why = describeTest(policy, failed);
    return [
      working?.forced
        ? warning("forced", {
            en: `${name} is applied by force, although ${why.en}.`,
            id: `${name} diterapkan secara paksa, meskipun ${why.id}.`,
          })
        : warning("not-eligible", {
            en: `${name} does not apply, because ${why.en}; ${appliedMethod} is used instead. To apply it anyway, set force: true, or --method ${name}:force.`,
            id: `${name} tidak berlaku karena ${why.id}; sebagai gantinya dipakai ${appliedMethod}. Untuk tetap menerapkannya, pakai force: true, atau --method ${name}:force.`,
          }),
    ];
  }
  if (appliedMethod === name) return [];
  return [
    warning("not-eligible", {
      en: `${name} does not apply, because there is no renewal premium to repay an allowance; ${appliedMethod} is used instead.`,
      id: `${name} tidak berlaku karena tidak ada premi lanjutan untuk melunasi biaya awal; sebagai gantinya dipakai ${appliedMethod}.`,
    }),
  ];
}

/** "1-3, 7" */
function runs(times: readonly number[]): string {
  const all = new Set(times);
  const ends = times.filter((t) => !all.has(t + 1));
  return times
    .filter((t) => !all.has(t - 1))
    .map((start, k) => (start === ends[k] ? `${start}` : `${start}-${ends[k]}`))
    .join(", ");
}

function negatives(schedule: Schedule): Warning[] {
  const { name, floor } = schedule.method;
  const times = Array.from({ length: schedule.policy.lastYear + 1 }, (_, t) => t).filter(
    (t) => schedule.unitReserve(t) < -1e-12,
  );
  if (floor || times.length === 0) return [];
  return [
    warning("negative-reserve", {
      en: `The ${name} reserve is negative at t = ${runs(times)}. Set floor: true to report 0 there.`,
      id: `Cadangan ${name} negatif pada t = ${runs(times)}. Pakai floor: true untuk melaporkannya sebagai 0.`,
    }),
  ];
}

export function scheduleWarnings(schedule: Schedule): Warning[] {
  return [...eligibility(schedule), ...negatives(schedule)];
}
