import { CadanganError, checkNumber, limits, quote, warning, type Text, type Warning } from "@cadangan/core";
import { checkAdjustments, withAdjustments } from "./adjustments";
import { survivalAcross, withinYear, type WithinYear } from "./between-ages";
import { tableLevelWarnings } from "./level";
import { missingAge } from "./missing-age";
import type { Adjustments, Mortality, MortalityDescription, TableData } from "./mortality";

/** A table that reaches this age without q = 1 is closed; a shorter one is left open. */
const CLOSES_FROM_AGE = 99;

function checkRates(field: string, rates: readonly number[], firstAge: number): number[] {
  if (!Array.isArray(rates) || rates.length === 0) {
    throw new CadanganError({
      code: "missing",
      field,
      value: rates,
      problem: { en: "There are no rates.", id: "Belum ada peluang kematian." },
      cure: { en: "List q at each age, such as [0.001, 0.002].", id: "Tuliskan q tiap usia, misalnya [0.001, 0.002]." },
    });
  }
  return Array.from(rates, (q: number, index) => {
    if (typeof q === "number" && q >= 0 && q <= 1) return q;
    throw new CadanganError({
      code: "bad-rate",
      field: `${field}[${index}]`,
      value: q,
      problem: {
        en: `q at age ${firstAge + index} is ${quote(q)}, but a probability lies between 0 and 1.`,
        id: `q pada usia ${firstAge + index} bernilai ${quote(q)}, padahal peluang terletak antara 0 dan 1.`,
      },
      cure: {
        en: "Correct it; if the rates are per thousand, divide them by 1000.",
        id: "Perbaiki nilainya; jika angkanya per seribu, bagilah dengan 1000.",
      },
    });
  });
}

class LifeTable implements Mortality {
  readonly firstAge: number;
  readonly limitingAge: number;
  readonly rates: readonly number[];
  private readonly rule: WithinYear;
  private readonly closing: readonly Warning[] = [];
  private warnings: readonly Warning[] | undefined;
  private readonly rows = new Map<number, Mortality>();

  constructor(
    private readonly data: TableData & { firstAge: number },
    readonly description: MortalityDescription,
  ) {
    const { multiplier, ageShift, fractionalAges } = checkAdjustments(description);
    const rates = data.rates.map((q) => (q === 1 ? 1 : Math.min(1, q * multiplier)));
    const lastAge = data.firstAge + rates.length - 1;
    if (rates.includes(1)) rates.length = rates.indexOf(1) + 1;
    else if (rates.length > 0 && lastAge >= CLOSES_FROM_AGE) {
      rates.push(1);
      this.closing = [closed(description.title, lastAge)];
    }
    this.rates = rates;
    this.rule = withinYear[fractionalAges];
    this.firstAge = data.firstAge - ageShift;
    this.limitingAge = rates.at(-1) === 1 ? this.firstAge + rates.length : Infinity;
  }

  survival(age: number, years: number): number {
    const from = age - this.firstAge;
    // Most calls are for one year or less from a birthday.
    const q =
      (from | 0) === from && years <= 1 && from >= 0 && from < this.rates.length ? this.rates[from]! : undefined;
    if (q !== undefined && (years === 1 || this.rule === withinYear.udd)) return 1 - years * q;
    return this.across(from, years);
  }

  private across(from: number, years: number): number {
    const { firstAge, rates, description } = this;
    if (firstAge + from + years >= this.limitingAge) return 0;
    const rateAt = (k: number): number => {
      if (rates[k] !== undefined) return rates[k];
      throw missingAge(description.title, firstAge + k, firstAge, firstAge + rates.length - 1);
    };
    return survivalAcross(rateAt, this.rule, from, from + years);
  }

  selectedAt(issueAge: number): Mortality {
    const { select, rates, firstAge } = this.data;
    if (!select) return this;
    const age = Math.floor(issueAge + (this.description.ageShift ?? 0));
    let table = this.rows.get(age);
    if (!table) {
      const row = select[age];
      if (!row) throw noSelectRow(this.description.title, age, Object.keys(select).map(Number));
      const joinsAt = age + row.length - firstAge;
      table = new LifeTable(
        { firstAge: age, rates: [...row, ...(joinsAt < 0 ? [] : rates.slice(joinsAt))] },
        { ...this.description, issueAge: age },
      );
      this.rows.set(age, table);
    }
    return table;
  }

  warningsAt(): readonly Warning[] {
    const { description, firstAge, rates, closing } = this;
    const lookedUp = firstAge + (description.ageShift ?? 0);
    return (this.warnings ??= [...closing, ...tableLevelWarnings(description.title, lookedUp, rates)]);
  }

  adjusted(adjustments: Adjustments): Mortality {
    return new LifeTable(this.data, withAdjustments(this.description, adjustments));
  }
}

function closed(title: Text, lastAge: number): Warning {
  return warning("table-closed", {
    en: `${title.en} stops at age ${lastAge} without q = 1, so it is closed with q = 1 at age ${lastAge + 1}.`,
    id: `${title.id} berhenti pada usia ${lastAge} tanpa q = 1, sehingga ditutup dengan q = 1 pada usia ${lastAge + 1}.`,
  });
}

function noSelectRow(title: Text, age: number, ages: number[]): CadanganError {
  const unbroken = ages.at(-1)! - ages[0]! === ages.length - 1;
  const listed = unbroken ? `${ages[0]}-${ages.at(-1)}` : ages.join(", ");
  return new CadanganError({
    code: "missing-issue-age",
    value: age,
    problem: {
      en: `${title.en} has no select rates for issue age ${age}.`,
      id: `${title.id} tidak memuat peluang seleksi untuk usia masuk ${age}.`,
    },
    cure: { en: `Use one of its issue ages: ${listed}.`, id: `Gunakan salah satu usia masuknya: ${listed}.` },
  });
}

/** A life table, or a select and ultimate one. It ends at its first q of 1. */
export function lifeTable(
  table: TableData & Adjustments & { readonly name?: string; readonly source?: string },
): Mortality {
  const anyAge = { min: 0, max: limits.age, whole: true };
  const firstAge = checkNumber("firstAge", table.firstAge ?? 0, anyAge);
  const rows = Object.entries(table.select ?? {}).map(([age, row]) => [
    age,
    checkRates(`select.${age}`, row, checkNumber("select", Number(age), anyAge)),
  ]);
  const title = table.name ? { en: table.name, id: table.name } : { en: "The given table", id: "Tabel yang diberikan" };
  return new LifeTable(
    {
      firstAge,
      rates: rows.length > 0 && table.rates?.length === 0 ? [] : checkRates("rates", table.rates, firstAge),
      select: rows.length ? Object.fromEntries(rows) : undefined,
    },
    withAdjustments({ title, source: table.source }, table),
  );
}
