import { checkWidth } from "../sheets/open";
import type { Row, Sheet } from "../sheets/sheet";
import { isNumber } from "../values/numbers";
import { readSex, sexMentioned, tidy, words } from "../values/words";
import { findBlocks, type Block } from "./blocks";
import { describeColumns, titlesOf, type Column } from "./columns";
import { readAge, yearIn } from "./headings";
import { joinContinuations, type Point, type SelectPart, type Series } from "./series";

/** The rows of one table within a block, and what its key columns say. */
type Group = Pick<Series, "year" | "sex" | "part"> & { readonly rows: Row[] };

/** Splits rows by the values in some columns. An empty key cell repeats the one above. */
function splitBy(rows: readonly Row[], keys: readonly Column[]): { values: string[]; rows: Row[] }[] {
  const groups = new Map<string, { values: string[]; rows: Row[] }>();
  let values = keys.map(() => "");
  for (const row of rows) {
    values = keys.map(({ index }, k) => tidy(row.cells[index]) || values[k]!);
    const key = values.join("\n").toLowerCase();
    if (!groups.has(key)) groups.set(key, { values, rows: [] });
    groups.get(key)!.rows.push(row);
  }
  return [...groups.values()];
}

/** Tables stacked in one block: by year, by sex, by any other label, or just by the ages starting again. */
function groupsOf(block: Block, columns: readonly Column[]): Group[] {
  const ageOf = (row: Row): number => readAge(row.cells[block.ageColumn])!.age;
  const repeats = ({ rows }: { rows: readonly Row[] }): boolean => new Set(rows.map(ageOf)).size < 0.75 * rows.length;
  const isKey = (column: Column): boolean => splitBy(block.rows, [column]).length <= Math.max(1, block.rows.length / 2);
  let keys = columns.filter((column) => column.role === "sex" || (column.role === "year" && isKey(column)));
  if (splitBy(block.rows, keys).some(repeats))
    keys = [
      ...keys,
      ...columns.filter(
        (column) => column.role === "label" && splitBy(block.rows, [column]).length > 1 && isKey(column),
      ),
    ];

  const groups = splitBy(block.rows, keys);
  const at = (role: Column["role"]): number => keys.findIndex((column) => column.role === role);
  const pIsPria = groups.some(({ values }) => words(values[at("sex")]) === "w");
  return groups.flatMap((group) => {
    const { values, rows } = group;
    const sex = readSex(values[at("sex")], pIsPria);
    const labels = values.filter((_, k) => keys[k]!.role === "label" || (keys[k]!.role === "sex" && !sex));
    const named = { year: yearIn(values[at("year")]), sex, part: labels.join(" ") || undefined };
    const starts = repeats(group)
      ? rows.flatMap((row, k) => (k === 0 || ageOf(row) < ageOf(rows[k - 1]!) ? [k] : []))
      : [0];
    return starts.map((start, k) => ({
      ...named,
      rows: rows.slice(start, starts[k + 1]).sort((a, b) => ageOf(a) - ageOf(b)),
    }));
  });
}

/** The columns that are the policy years of a select table, for each sex and kind of value. */
function selectSets(columns: readonly Column[], title: string): Column[][] {
  const sets = new Map<string, Column[]>();
  for (const column of columns) {
    const key = `${column.sex} ${column.meaning === "other" ? undefined : column.meaning}`;
    const plainUltimate =
      column.meaning === "q" &&
      sets.has(key) &&
      !sets.get(key)!.some(({ duration }) => !duration || duration.year === "ultimate");
    if (column.duration || plainUltimate) sets.set(key, [...(sets.get(key) ?? []), column]);
  }
  const yearOf = ({ duration }: Column): number => (typeof duration?.year === "number" ? duration.year : Infinity);
  return [...sets.values()]
    .map((set) => set.sort((a, b) => yearOf(a) - yearOf(b) || 0))
    .filter((set) => set.length > 1 && yearOf(set[0]!) <= 1)
    .filter((set) =>
      set.every(
        (column, k) => yearOf(column) === yearOf(set[0]!) + k || (k === set.length - 1 && yearOf(column) === Infinity),
      ),
    )
    .filter((set) => set.some(({ heading }) => !isNumber(heading)) || /dura|sele[ck]|policy year|issue/i.test(title));
}

function layoutOf(set: readonly Column[], text: string): SelectPart["layout"] {
  const notation = set.map(({ duration }) => duration?.layout).find(Boolean);
  if (notation) return notation;
  if (/\[x ?[-−] ?\w\]/.test(text)) return "attained-age";
  const [issue, attained] = [
    /(issue|entry|select) age|age at (issue|entry|selection)|usia masuk|\[x\]/i.test(text),
    /attained/i.test(text),
  ];
  return issue ? "issue-age" : attained ? "attained-age" : undefined;
}

function seriesOfBlock(sheet: Sheet, block: Block, from: number, to: number): Series[] {
  const { ageColumn, rows, above, section, below } = block;
  checkWidth(sheet, above, rows);
  const columns = describeColumns(block, from, to);
  const titles = titlesOf(block);
  const title = titles.join(" ");
  const allText = above.flatMap(({ cells }) => cells).join(" ");
  const values = columns.filter(({ role }) => role === "values");
  const sets = selectSets(values, allText);
  const sexAbove = [section, ...titles.toReversed(), sheet.name].map(sexMentioned).find(Boolean);
  const anySexed = values.some(({ sex }) => sex);

  return groupsOf(block, columns).flatMap((group) => {
    const ages = group.rows.map((row) => readAge(row.cells[ageColumn])!);
    const pointsOf = ({ index }: Column): Point[] =>
      group.rows.map(({ cells, line }, k) => ({
        age: ages[k]!.age,
        band: ages[k]!.band,
        cell: cells[index] ?? "",
        line,
      }));
    const seriesOf = (column: Column): Series => {
      const hasRate = (row: Row | undefined): boolean =>
        /^\d*[.,]\d|^1$/.test(tidy(row?.cells[column.index])) &&
        !/total|sum|jumlah|average|mean|rata/i.test(row!.cells.join());
      const stray = [column.duration ? undefined : above.at(-1), below].find(hasRate);
      return {
        sheet: sheet.name,
        part: group.part ?? (section && !yearIn(section) && !sexMentioned(section) ? section : undefined),
        year: group.year ?? column.year ?? yearIn(section),
        sex: group.sex ?? column.sex ?? (anySexed ? undefined : sexAbove),
        heading: column.heading,
        column: column.index,
        title,
        meaning: column.meaning,
        per: column.per,
        points: pointsOf(column),
        stray: stray && { line: stray.line, cell: stray.cells[ageColumn] ?? "" },
      };
    };
    const selects = sets.map((set): Series => {
      const last = set.at(-1)!;
      const ultimate = typeof last.duration?.year === "number" ? undefined : last;
      const durations = set.filter((column) => column !== ultimate).map(pointsOf);
      const first = seriesOf(set[0]!);
      return {
        ...first,
        heading: `${first.heading} … ${last.heading}`,
        meaning: first.meaning === "l" || first.meaning === "p" ? first.meaning : "q",
        points: ultimate ? pointsOf(ultimate) : [],
        select: { durations, layout: layoutOf(set, allText), ultimateInRow: ultimate?.duration !== undefined },
      };
    });
    // A select column can still be asked for by name, but is no candidate on its own.
    return [
      ...selects,
      ...values.map((column) => ({
        ...seriesOf(column),
        ...(sets.some((set) => set.includes(column)) && { meaning: "other" as const }),
      })),
    ];
  });
}

function seriesOfRows(sheet: Sheet, rows: readonly Row[]): Series[] {
  const blocks = findBlocks(rows);
  const overlaps = (a: Block, b: Block): boolean =>
    a.rows[0]!.line <= b.rows.at(-1)!.line && b.rows[0]!.line <= a.rows.at(-1)!.line;
  const ageColumns = new Set(blocks.map(({ ageColumn }) => ageColumn));
  const all = blocks.flatMap((block) => {
    const beside =
      ageColumns.size > 1
        ? blocks.filter((other) => other !== block && overlaps(block, other)).map(({ ageColumn }) => ageColumn)
        : [];
    const width = block.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    // Two unnamed columns that both climb evenly could each be the ages.
    if (!block.named && beside.some((column) => Math.abs(column - block.ageColumn) === 1)) return [];
    // Each table beside another has its own ages, to the left of its rates.
    const from = beside.some((column) => column < block.ageColumn) ? block.ageColumn : 0;
    return seriesOfBlock(sheet, block, from, Math.min(width, ...beside.filter((column) => column > block.ageColumn)));
  });
  return joinContinuations(all, ({ part, year, sex, heading }) => [part, year, sex, heading].join("\n"));
}

/** Every column of values by age in a sheet, whether the ages run down it or across. */
export function gridSeries(sheet: Sheet, rows: readonly Row[]): Series[] {
  const down = seriesOfRows(sheet, rows);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (down.length > 0 || rows.length > 200 || width > 200) return down;
  const turned = Array.from({ length: width }, (_, k) => ({
    line: k + 1,
    cells: rows.map(({ cells }) => cells[k] ?? ""),
  }));
  return seriesOfRows({ ...sheet, separator: undefined }, turned).map((series) => ({
    ...series,
    points: series.points.map((point) => ({ ...point, line: rows[series.column!]!.line })),
  }));
}
