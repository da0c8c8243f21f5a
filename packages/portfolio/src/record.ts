import { contractTypes, type ContractType, type Frequency } from "@cadangan/contracts";
import { CadanganError, quote, type Amount, type Text } from "@cadangan/core";
import type { Row } from "@cadangan/files";
import {
  isoDate,
  readDate,
  readDecimal,
  readPlainNumber,
  readSex,
  tidy,
  words,
  type CalendarDate,
  type Cell,
  type Sex,
} from "@cadangan/files/values";
import type { BasisModels } from "@cadangan/scenario";
import { ageOn } from "./calendar";
import type { ColumnName, Heading } from "./columns";
import type { BookStyles } from "./styles";

/** One row of a book, understood. */
export interface PolicyRecord {
  readonly id: string;
  readonly product: ContractType;
  readonly sex: Sex;
  readonly age: number;
  readonly sex2: Sex | undefined;
  readonly age2: number;
  readonly lastSurvivor: boolean;
  readonly issued: CalendarDate;
  readonly term: number | undefined;
  readonly premiumYears: number | undefined;
  readonly deferral: number | undefined;
  readonly frequency: Frequency;
  readonly sumInsured: Amount;
  readonly grossPremium: Amount | undefined;
}

/** Reads a word from lists of the words for each meaning. */
function oneOf<T>(meanings: readonly (readonly [T, string])[]): (cell: Cell) => T | undefined {
  const known = new Map(
    meanings.flatMap(([meaning, names]) => names.split(" ").map((name) => [name, meaning] as const)),
  );
  return (cell) =>
    known.get(words(readPlainNumber(cell) ?? cell).replace(/^asuransi( jiwa)?|(insurance|assurance)$| /g, ""));
}

const productOf = oneOf<ContractType>([
  ["whole-life", "wholelife wholeoflife seumurhidup"],
  ["term", "term termlife berjangka"],
  ["endowment", "endowment dwiguna endowmen"],
  ["pure-endowment", "pureendowment dwigunamurni endowmentmurni endowmenmurni"],
  ["annuity", "annuity lifeannuity anuitas anuitashidup"],
]);
const frequencyOf = oneOf<Frequency>([
  [1, "1 annual annually yearly tahunan"],
  [2, "2 semiannual semiannually halfyearly semester semesteran"],
  [4, "4 quarterly triwulan triwulanan kuartal kuartalan"],
  [12, "12 monthly bulanan"],
  ["continuous", "continuous kontinu kontinyu"],
]);
const statusOf = oneOf([
  ["single", "single singlelife tunggal perorangan"],
  ["joint", "joint jointlife gabungan hidupgabungan"],
  ["last-survivor", "lastsurvivor terakhir hidupterakhir"],
] as const);

const NUMBER: Text = { en: "Write a number.", id: "Tulis sebuah angka." };
const DATE: Text = {
  en: "Write a real date, in the style of the rest of the column, such as 2020-01-31.",
  id: "Tulis tanggal yang sah, dengan gaya yang sama seperti sel lain, misalnya 2020-01-31.",
};
const SEX: Text = { en: "Use male or female (L or P).", id: "Gunakan pria atau wanita (L atau P)." };
const PRODUCT: Text = {
  en: `Use one of: ${contractTypes.join(", ")}.`,
  id: "Gunakan seumur hidup, berjangka, dwiguna, dwiguna murni, atau anuitas.",
};
const FREQUENCY: Text = { en: "Use 1, 2, 4, 12 or continuous.", id: "Gunakan 1, 2, 4, 12, atau kontinu." };
const STATUS: Text = {
  en: "Use joint or last-survivor, or leave it empty.",
  id: "Gunakan joint atau last-survivor, atau kosongkan.",
};

const badRow = (field: string, value: unknown, problem: Text, cure: Text): CadanganError =>
  new CadanganError({ code: "bad-row", field, value, problem, cure });
const empty = (field: ColumnName): CadanganError =>
  badRow(field, "", { en: "The cell is empty.", id: "Sel ini kosong." }, { en: "Fill it in.", id: "Isilah." });

/** Up to 15 plain digits, without the general reader. */
function wholeNumber(cell: Cell): number | undefined {
  if (typeof cell === "number" || cell.length > 15) return undefined;
  let value = 0;
  for (let k = 0; k < cell.length; k++) {
    const digit = cell.charCodeAt(k) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

const MOST_REMEMBERED = 50_000;

/** Reads one column. An empty cell gives undefined. A column holds few different cells, so each is worked out once. */
class Field<T> {
  private readonly known = new Map<Cell, T>();

  constructor(
    private readonly name: ColumnName,
    private readonly index: number,
    private readonly read: (cell: Cell) => T | undefined,
    private readonly cure: Text,
  ) {}

  of(cells: readonly Cell[]): T | undefined {
    const cell = this.index < 0 || this.index >= cells.length ? "" : cells[this.index]!;
    return cell === "" ? undefined : (this.known.get(cell) ?? this.learn(cell));
  }

  /** For a column of numbers, most of which are plain digits. */
  number(cells: readonly Cell[]): T | number | undefined {
    const cell = this.index < 0 || this.index >= cells.length ? "" : cells[this.index]!;
    return cell === "" ? undefined : (wholeNumber(cell) ?? this.of(cells));
  }

  required<U>(value: U | undefined): U {
    if (value === undefined) throw empty(this.name);
    return value;
  }

  private learn(cell: Cell): T | undefined {
    const value = this.read(cell);
    if (value !== undefined) {
      // A copy, since a slice of the file would keep its whole piece in memory.
      if (this.known.size < MOST_REMEMBERED)
        this.known.set(typeof cell === "string" ? [...cell].join("") : cell, value);
      return value;
    }
    if (/^[-–]?$/.test(tidy(cell))) return undefined;
    throw badRow(
      this.name,
      cell,
      { en: `${quote(cell)} is not understood.`, id: `${quote(cell)} tidak dapat dipahami.` },
      this.cure,
    );
  }
}

function checkShape({ cells, badQuotes, unterminated }: Row, width: number): void {
  if (badQuotes)
    throw badRow(
      "",
      undefined,
      { en: "The quotation marks do not pair up.", id: "Tanda petiknya tidak berpasangan." },
      { en: "Close or remove them.", id: "Tutup atau hapus tanda petik itu." },
    );
  const cut = unterminated && cells.length < width;
  if (!cut && (cells.length <= width || cells.slice(width).every((cell) => tidy(cell) === ""))) return;
  throw badRow(
    "",
    cells.length,
    {
      en: `The row has ${cells.length} cells, but the heading has ${width}.`,
      id: `Baris ini memiliki ${cells.length} sel, sedangkan judulnya ${width}.`,
    },
    cut
      ? { en: "Check that the file was not cut short.", id: "Pastikan berkasnya tidak terpotong." }
      : {
          en: "Put quotes around any cell that holds the separator.",
          id: "Beri tanda petik pada sel yang memuat pemisah kolom.",
        },
  );
}

function outOfOrder(field: ColumnName, date: CalendarDate, limit: CalendarDate, what: Text): CadanganError {
  const [day, last] = [isoDate(date), isoDate(limit)];
  return badRow(
    field,
    day,
    { en: `${day} is after ${what.en}, ${last}.`, id: `${day} jatuh setelah ${what.id}, ${last}.` },
    { en: "Correct the date, or leave the policy out.", id: "Perbaiki tanggalnya, atau keluarkan polis ini." },
  );
}

/** Makes the function that turns a row into a record, or throws the reason why it cannot. */
export function recordReader(
  { columns, cells: headings }: Heading,
  styles: BookStyles,
  date: CalendarDate,
  ageRule: BasisModels["ageRule"],
): (row: Row) => PolicyRecord {
  const field = <T>(name: ColumnName, read: (cell: Cell) => T | undefined, cure: Text): Field<T> =>
    new Field(name, columns[name], read, cure);
  const years = (name: ColumnName): Field<number> =>
    field(name, (cell) => readPlainNumber(tidy(cell).replace(/ ?(years?|tahun|thn?)$/i, "")), NUMBER);
  const money = (name: ColumnName): Field<Amount> =>
    field<Amount>(
      name,
      (cell) => (typeof cell === "number" ? cell : readDecimal(cell, styles.amounts.of(name))),
      NUMBER,
    );
  const day = (name: ColumnName): Field<CalendarDate> =>
    field(name, (cell) => readDate(cell, styles.dates.of(name), styles.context), DATE);
  // L beside P and W, or W beside L and P, would leave P in doubt.
  const sexes = (name: ColumnName): Field<Sex> =>
    field(
      name,
      (cell) => (words(cell) === (styles.pIsPria ? "l" : "w") ? undefined : readSex(cell, styles.pIsPria)),
      SEX,
    );

  const [product, frequency, status] = [
    field("product", productOf, PRODUCT),
    field("premium_frequency", frequencyOf, FREQUENCY),
    field("status", statusOf, STATUS),
  ];
  const [sex, sex2, issueAge, issueAge2, birth, birth2] = [
    sexes("sex"),
    sexes("sex2"),
    years("issue_age"),
    years("issue_age2"),
    day("birth_date"),
    day("birth_date2"),
  ];
  const [issueDate, term, premiumYears, deferral] = [
    day("issue_date"),
    years("term"),
    years("premium_years"),
    years("deferral"),
  ];
  const [sumInsured, grossPremium] = [money("sum_insured"), money("gross_premium")];
  const ageFrom = (born: CalendarDate | undefined, issued: CalendarDate, name: ColumnName): number | undefined => {
    if (born !== undefined && born > issued)
      throw outOfOrder(name, born, issued, { en: "the issue date", id: "tanggal terbit" });
    return born === undefined ? undefined : ageOn(born, issued, ageRule);
  };

  return (row) => {
    const { cells } = row;
    checkShape(row, headings.length);
    const id = String(cells[columns.policy_id] ?? "").trim();
    if (id === "") throw empty("policy_id");
    const type = product.required(product.of(cells));
    const issued = issueDate.required(issueDate.of(cells));
    if (issued > date)
      throw outOfOrder("issue_date", issued, date, { en: "the valuation date", id: "tanggal valuasi" });
    const age = issueAge.number(cells) ?? ageFrom(birth.of(cells), issued, "birth_date");
    const age2 = issueAge2.number(cells) ?? ageFrom(birth2.of(cells), issued, "birth_date2");
    const secondSex = sex2.of(cells);
    const kind = status.of(cells);
    const twoLives = age2 !== undefined || secondSex !== undefined || (kind !== undefined && kind !== "single");
    if (twoLives && kind === "single")
      throw badRow(
        "status",
        kind,
        { en: "It says single, but the row has a second life.", id: "Isinya tunggal, padahal ada tertanggung kedua." },
        STATUS,
      );
    return {
      id,
      product: type,
      sex: sex.required(sex.of(cells)),
      age: (columns.issue_age < 0 ? birth : issueAge).required(age),
      sex2: twoLives ? sex2.required(secondSex) : undefined,
      age2: twoLives ? issueAge2.required(age2) : 0,
      lastSurvivor: kind === "last-survivor",
      issued,
      term: term.number(cells),
      premiumYears: premiumYears.number(cells),
      deferral: deferral.number(cells),
      frequency: frequency.of(cells) ?? 1,
      sumInsured: sumInsured.required(sumInsured.number(cells)),
      grossPremium: grossPremium.number(cells),
    };
  };
}
