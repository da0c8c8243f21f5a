import {
  CadanganError,
  checkChoice,
  formatNumber,
  inEachLanguage,
  quote,
  warning,
  type Text,
  type Warning,
} from "@cadangan/core";
import type { TableData } from "@cadangan/mortality";
import { chosenSheets, filledRows, sheetsOf, textOf } from "../sheets/open";
import { columnLetters } from "../values/column-letters";
import { decimalMarks, readNumber } from "../values/numbers";
import { rateKinds, selectLayouts, type TableChoice } from "../values/table-choice";
import { isBlank } from "../values/words";
import { gridSeries } from "./grid";
import { markOf, settledKind, type Kind } from "./kind";
import { pickSeries } from "./pick";
import { columnRates, likelyTypos } from "./rates";
import { CORRECT_IT } from "./refusals";
import { selectTable } from "./select";
import type { Point, Series } from "./series";
import { soaSeries } from "./soa";
import { readSoaRows, readXtbml } from "./soa-formats";

/** A mortality table found in a file. */
export interface TableReading {
  /** Ready for `lifeTable`. */
  readonly table: TableData & { readonly firstAge: number };
  /** What was read: the sheet, the column, the kind of rate and the ages. */
  readonly summary: Text;
  readonly warnings: readonly Warning[];
}

function allSeries(bytes: Uint8Array, sheetChoice: TableChoice["sheet"]): Series[] {
  const text = textOf(bytes);
  if (text !== undefined && /^\s*<[?!\p{L}]/u.test(text)) return soaSeries(readXtbml(text));
  return chosenSheets(sheetsOf(bytes, text), sheetChoice).flatMap((sheet) => {
    const rows = filledRows(sheet);
    const soa = readSoaRows(rows);
    return soa ? soaSeries(soa).map((series) => ({ ...series, sheet: sheet.name })) : gridSeries(sheet, rows);
  });
}

function summaryOf(
  series: Series,
  kind: Kind,
  { firstAge, rates, select }: TableReading["table"],
  layout?: string,
): Text {
  const issueAges = Object.keys(select ?? {});
  return inEachLanguage((language) => {
    const say = (en: string, id: string): string => ({ en, id })[language];
    const holds = {
      q: say("death rates q", "peluang kematian q"),
      p: say("survival rates p", "peluang hidup p"),
      l: say("survivors l", "jumlah hidup l"),
    };
    const heading = series.heading && JSON.stringify(series.heading.slice(0, 90));
    return [
      series.sheet && `${say("sheet", "lembar")} ${quote(series.sheet)}`,
      series.column === undefined
        ? heading
        : `${say("column", "kolom")} ${columnLetters(series.column)} ${heading}`.trim(),
      series.year,
      series.sex && (series.sex === "male" ? say("male", "pria") : say("female", "wanita")),
      holds[kind.of] + (kind.per === 1 ? "" : ` per ${formatNumber(kind.per, language)}`),
      select && `${say("select for issue ages", "seleksi untuk usia masuk")} ${issueAges[0]}-${issueAges.at(-1)}`,
      layout === "attained-age" && say("laid out by attained age", "tersusun menurut usia yang dicapai"),
      rates.length > 0 &&
        `${select ? say("ultimate ages", "usia ultima") : say("ages", "usia")} ${firstAge}-${firstAge + rates.length - 1}`,
    ]
      .filter(Boolean)
      .join(", ");
  });
}

function checkChoices({ sex, kind, selectBy, decimalMark }: TableChoice): void {
  if (sex !== undefined) checkChoice("sex", sex, ["male", "female"]);
  if (kind !== undefined) checkChoice("kind", kind, rateKinds);
  if (selectBy !== undefined) checkChoice("selectBy", selectBy, selectLayouts);
  if (decimalMark !== undefined) checkChoice("decimalMark", decimalMark, decimalMarks);
}

/**
 * Finds a mortality table in CSV, TSV, aligned text, xlsx or XTbML. Where two readings are possible it refuses with the code
 * `ambiguous`, and the error's `value` lists the candidates.
 */
export function readTable(bytes: Uint8Array, choice: TableChoice = {}): TableReading {
  checkChoices(choice);
  const warnings: Warning[] = [];
  const series = pickSeries(allSeries(bytes, choice.sheet), choice, warnings);
  if (series.stray) {
    const { line, cell } = series.stray;
    throw new CadanganError({
      code: "bad-age",
      value: cell,
      problem: {
        en: `Row ${line} has a rate, but ${quote(cell)} is not an age.`,
        id: `Baris ${line} memuat peluang, tetapi ${quote(cell)} bukan usia.`,
      },
      cure: CORRECT_IT,
    });
  }
  const mark = markOf(series, choice.decimalMark);
  const kind = settledKind(series, mark, choice.kind);
  const { layout, ...table } = series.select
    ? selectTable(series.select, series.points, { mark, kind, chosen: choice.selectBy }, warnings)
    : { ...columnRates(series.points, mark, kind), layout: undefined };

  if (kind.inferred && (kind.of !== "q" || kind.per !== 1)) {
    const taken = kind.of === "q" ? `q per ${kind.per}` : kind.of;
    warnings.push(
      warning("kind-inferred", {
        en: `No heading says what the column holds; by its numbers it is ${taken}. --kind overrides this.`,
        id: `Tidak ada judul yang menyebut isi kolom ini; menurut angkanya, isinya ${taken}. --kind mengubahnya.`,
      }),
    );
  }
  const lastAge = table.firstAge + table.rates.length - 1;
  const isRate = ({ cell }: Point): boolean => ![undefined, 0, kind.per].includes(readNumber(cell, mark));
  if (!series.select && kind.of === "q" && series.points.some((point) => point.age > lastAge && isRate(point))) {
    warnings.push(
      warning("early-end", {
        en: `q is 1 at age ${lastAge}, so the rates after it are not used. Check it for a typo.`,
        id: `q bernilai 1 pada usia ${lastAge}, sehingga peluang sesudahnya tidak dipakai. Periksa apakah salah ketik.`,
      }),
    );
  }
  const [first] = series.points;
  if (!series.select && first && isBlank(first.cell)) {
    warnings.push(
      warning("late-start", {
        en: `There is no rate at age ${first.age}, so the table starts at ${table.firstAge}.`,
        id: `Tidak ada peluang pada usia ${first.age}, sehingga tabel dimulai pada usia ${table.firstAge}.`,
      }),
    );
  }
  return { table, summary: summaryOf(series, kind, table, layout), warnings: [...warnings, ...likelyTypos(table)] };
}
