import { quote, type Text } from "@cadangan/core";
import { ambiguous } from "../choose";
import { columnLetters } from "../values/column-letters";
import { words } from "../values/words";

export interface RateColumn {
  readonly index: number;
  readonly heading: string;
}

/** The column chosen by its heading, letter or number; or, with no choice, the only one that is `likely`. */
export function pickColumn(
  columns: readonly RateColumn[],
  likely: readonly RateColumn[],
  chosen: string | number | undefined,
  of: Text = { en: "rates", id: "suku bunga" },
): RateColumn {
  const headed = columns.filter(({ heading }) => words(heading) === words(chosen));
  const placed = columns.filter(({ index }) =>
    [words(columnLetters(index)), String(index + 1)].includes(words(chosen)),
  );
  const left = chosen !== undefined ? (headed.length > 0 ? headed : placed) : likely.length === 1 ? likely : columns;
  if (left.length === 1) return left[0]!;
  throw ambiguous(
    left.length === 0
      ? {
          en: `There is no column of ${of.en} called ${quote(chosen)}.`,
          id: `Tidak ada kolom ${of.id} bernama ${quote(chosen)}.`,
        }
      : {
          en: `The file has ${left.length} columns that could hold the ${of.en}.`,
          id: `Berkas ini memiliki ${left.length} kolom yang mungkin berisi ${of.id}.`,
        },
    [columns.map(({ index, heading }) => ({ option: "column", value: columnLetters(index), label: heading }))],
    { inScenario: false },
  );
}
