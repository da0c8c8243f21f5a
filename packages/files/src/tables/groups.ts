import type { Row } from "../sheets/sheet";
import { checkKeys, neededKeys, splitBy } from "../sheets/stacks";
import { readSex, words, type Sex } from "../values/words";
import type { Block } from "./blocks";
import type { Column } from "./columns";
import { readAge, readFlag, yearIn } from "./headings";
import type { Series } from "./series";

/** The rows of one table within a block, and what its key columns say. `duration` is for a select table with a row for each. */
export type Group = Pick<Series, "year" | "sex" | "part"> & { readonly duration?: string; readonly rows: Row[] };

function sexOf(value: string | undefined, column: Column | undefined, pIsPria: boolean): Sex | undefined {
  if (!column?.flags) return readSex(value, pIsPria);
  return readFlag(value) ? column.flags : column.flags === "male" ? "female" : "male";
}

/** Tables stacked in one block: by year, by sex, by any other label, or just by the ages starting again. */
export function groupsOf({ rows: all, ageColumn }: Block, columns: readonly Column[]): Group[] {
  const ages = new Map(all.map((row) => [row, readAge(row.cells[ageColumn])!.age]));
  const ageOf = (row: Row): number => ages.get(row)!;
  const withRole = (role: Column["role"]): number[] =>
    columns.filter((one) => one.role === role).map(({ index }) => index);
  const named = [
    ...withRole("sex"),
    ...withRole("year").filter((index) => splitBy(all, [index]).length <= Math.max(1, all.length / 2)),
  ];
  const indexes = [...named, ...neededKeys(all, ageOf, named, [...withRole("duration"), ...withRole("label")])];
  checkKeys(all, indexes);

  const keys = indexes.map((index) => columns.find((column) => column.index === index)!);
  const at = (role: Column["role"]): number => keys.findIndex((column) => column.role === role);
  const stacks = splitBy(all, indexes);
  const pIsPria = stacks.some(({ values }) => words(values[at("sex")]) === "w");
  return stacks.flatMap(({ values, rows }) => {
    const sex = sexOf(values[at("sex")], keys[at("sex")], pIsPria);
    const labels = values.filter((_, k) => keys[k]!.role === "label" || (keys[k]!.role === "sex" && !sex));
    const starts =
      new Set(rows.map(ageOf)).size < 0.75 * rows.length
        ? rows.flatMap((row, k) => (k === 0 || ageOf(row) < ageOf(rows[k - 1]!) ? [k] : []))
        : [0];
    return starts.map((start, k) => ({
      year: yearIn(values[at("year")]),
      sex,
      part: labels.join(" ") || undefined,
      duration: values[at("duration")],
      rows: rows.slice(start, starts[k + 1]).sort((a, b) => ageOf(a) - ageOf(b)),
    }));
  });
}
