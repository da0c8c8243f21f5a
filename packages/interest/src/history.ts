import { CadanganError, checkNumber, quote, warning, type Warning } from "@cadangan/core";

/** A rate, as a fraction, on a date written `YYYY-MM-DD`. */
export interface DatedRate {
  readonly date: string;
  readonly rate: number;
}

/** A history put in order and cut into equal steps. */
export interface Steps {
  readonly observations: readonly DatedRate[];
  /** The rates at the two ends of each step of the usual length. */
  readonly moves: readonly { readonly from: number; readonly to: number }[];
  /** In years. */
  readonly spacing: number;
  readonly warnings: readonly Warning[];
}

const FEWEST_MOVES = 3;
const dayOf = ({ date }: DatedRate): number => Date.parse(date) / 86_400_000;
const some = (items: readonly string[]): string => items.slice(0, 3).join(", ") + (items.length > 3 ? ", …" : "");

function inOrder(history: readonly DatedRate[], warnings: Warning[]): DatedRate[] {
  const byDate = new Map<string, DatedRate>();
  const repeated: string[] = [];
  for (const entry of history) {
    const { date, rate } = entry;
    if (!/^\d{4}-\d\d-\d\d$/.test(date) || new Date(date).toJSON()?.slice(0, 10) !== date) {
      throw new CadanganError({
        code: "bad-date",
        field: "date",
        value: date,
        problem: { en: `${quote(date)} is not a date.`, id: `${quote(date)} bukan tanggal.` },
        cure: { en: "Write it as 2026-12-31.", id: "Tulis seperti 2026-12-31." },
      });
    }
    checkNumber(date, rate, { above: -1, max: 10 });
    const earlier = byDate.get(date);
    if (earlier && earlier.rate !== rate) {
      throw new CadanganError({
        code: "duplicate-date",
        field: date,
        value: rate,
        problem: {
          en: `This date has two rates, ${earlier.rate} and ${rate}.`,
          id: `Tanggal ini memiliki dua suku bunga, ${earlier.rate} dan ${rate}.`,
        },
        cure: { en: "Remove the wrong one.", id: "Hapus yang salah." },
      });
    }
    if (earlier) repeated.push(date);
    byDate.set(date, entry);
  }
  if (repeated.length > 0) {
    warnings.push(
      warning("repeated-dates", {
        en: `Rows that repeat a date and its rate were counted once: ${some(repeated)}.`,
        id: `Baris dengan tanggal dan suku bunga yang sama dihitung sekali: ${some(repeated)}.`,
      }),
    );
  }
  return [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** Sorts a history and finds its spacing. A step across a gap is left out, with a warning. */
export function equalSteps(history: readonly DatedRate[]): Steps {
  const warnings: Warning[] = [];
  const observations = inOrder(history, warnings);
  const steps = observations
    .slice(1)
    .map((to, k) => ({ from: observations[k]!, to, days: dayOf(to) - dayOf(observations[k]!) }));
  const usual = steps.map((step) => step.days).sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 0;
  // Daily quotes skip weekends and holidays.
  const isUsual = ({ days }: { days: number }): boolean => (usual < 4 ? days <= 5 : Math.abs(days / usual - 1) < 0.5);
  const kept = steps.filter(isUsual);
  if (steps.length < FEWEST_MOVES) {
    throw new CadanganError({
      code: "too-few-rates",
      value: observations.length,
      problem: {
        en: `The range holds only ${observations.length} rates.`,
        id: `Rentang ini hanya memuat ${observations.length} suku bunga.`,
      },
      cure: { en: "Give at least four rates.", id: "Berikan sedikitnya empat suku bunga." },
    });
  }
  if (kept.length < Math.max(FEWEST_MOVES, 0.7 * steps.length)) {
    const days = steps.map((step) => step.days).sort((a, b) => a - b);
    throw new CadanganError({
      code: "uneven-dates",
      value: observations.length,
      problem: {
        en: `The ${observations.length} dates are uneven, from ${days[0]} to ${days.at(-1)} days apart, as in a list of the days on which a rate changed.`,
        id: `Jarak ${observations.length} tanggalnya tidak teratur, dari ${days[0]} sampai ${days.at(-1)} hari, seperti daftar tanggal perubahan suku bunga.`,
      },
      cure: {
        en: "Give the rate in force on each day, week, month, quarter or year, repeating it while it does not change.",
        id: "Berikan suku bunga yang berlaku tiap hari, minggu, bulan, triwulan, atau tahun, dan ulangi selama tidak berubah.",
      },
    });
  }
  const gaps = steps.filter((step) => !isUsual(step)).map(({ from, to }) => `${from.date} – ${to.date}`);
  if (gaps.length > 0) {
    warnings.push(
      warning("gaps", {
        en: `Steps not of the usual length were left out (${gaps.length}): ${some(gaps)}.`,
        id: `Langkah yang panjangnya tidak seperti biasa dilewati (${gaps.length}): ${some(gaps)}.`,
      }),
    );
  }
  const years = kept.reduce((sum, step) => sum + step.days, 0) / kept.length / 365.25;
  const months = Math.round(years * 12);
  const spacing = usual !== 28 && Math.abs((years * 12) / months - 1) < 0.05 ? months / 12 : years;
  return { observations, moves: kept.map(({ from, to }) => ({ from: from.rate, to: to.rate })), spacing, warnings };
}
