import { Money, plainNumber } from "@cadangan/core";
import { builtInTables } from "@cadangan/mortality";
import { formatVersion, lifeTableColumns, warningResults, type LifeTableColumns } from "@cadangan/scenario";
import type { Block, Report } from "../document/index";
import { paragraph, styleFor } from "../document/style";
import { mortalityWords } from "./assumptions";

/** A life table, with commutation columns if it has them. `decimals` rounds every column but q. */
export function lifeTableReport(table: LifeTableColumns): Report {
  const { mortality, ages, qx, lx, dx, ex, commutation, warnings } = table;
  const { interest, ...commuted } = commutation ?? {};
  const columns = Object.entries<readonly number[]>({ lx, dx, ...(ex && { ex }), ...commuted });
  const { title, source } = mortality.description;
  return {
    warnings,
    data: (decimals) => ({
      formatVersion,
      name: title.en,
      source,
      interest,
      ages,
      qx,
      ...Object.fromEntries(
        columns.map(([name, values]) => [name, values.map((value) => Number(plainNumber(value, decimals)))]),
      ),
      warnings: warningResults(warnings),
    }),
    table: (decimals) => ({
      headings: ["age", "qx", ...columns.map(([name]) => name)],
      rows: ages.map((age, k) => [
        age,
        qx[k],
        ...columns.map(([, values]) => plainNumber(new Money(values[k]!).toSignificantDigits(15), decimals)),
      ]),
    }),
    document(options) {
      const style = styleFor(options);
      const { say, number } = style;
      const qDecimals = Math.min(8, Math.max(...qx.map((q) => new Money(q).decimalPlaces())));
      const notes = [
        source && `${say("Source", "Sumber")}: ${source}.`,
        ex && say("ex is the complete expectation of life.", "ex adalah harapan hidup lengkap."),
        interest !== undefined &&
          say(
            `Commutation columns are at ${style.percent(interest).figure}.`,
            `Kolom komutasi dihitung pada bunga ${style.percent(interest).figure}.`,
          ),
        interest !== undefined &&
          !ex &&
          mortality.rates &&
          say(
            "The table stops short, so Nx and Mx sum only the ages shown.",
            "Tabel ini tidak lengkap, sehingga Nx dan Mx hanya menjumlahkan usia yang tampil.",
          ),
      ].filter(Boolean);
      const rows = ages.map((age, k) => [
        number(age),
        number(qx[k]!, qDecimals),
        ...columns.map(([, values]) => style.money(values[k]!)),
      ]);
      const blocks: Block[] = [
        { kind: "table", headings: [say("Age", "Usia"), "qx", ...columns.map(([name]) => name)], rows },
      ];
      return style.document(
        mortalityWords(mortality, style),
        [notes.length > 0 && paragraph(notes.join(" ")), ...blocks],
        warnings,
      );
    },
  };
}

/** The built-in tables, with their ages and publishers. */
export function tableListReport(): Report {
  const tables = Object.entries(builtInTables).map(([id, mortality]) => {
    const { ages } = lifeTableColumns(mortality);
    return {
      id,
      firstAge: ages[0]!,
      lastAge: mortality.rates ? ages.at(-1)! : null,
      source: mortality.description.source ?? "",
    };
  });
  return {
    warnings: [],
    data: () => ({ formatVersion, tables }),
    table: () => ({
      headings: ["id", "first_age", "last_age", "source"],
      rows: tables.map(({ id, firstAge, lastAge, source }) => [
        { text: id },
        firstAge,
        lastAge ?? undefined,
        { text: source },
      ]),
    }),
    document(options) {
      const style = styleFor(options);
      const { say } = style;
      const rows = tables.map(({ id, firstAge, lastAge, source }) => [
        id,
        lastAge ? `${firstAge}-${lastAge}` : `${firstAge}+`,
        source,
      ]);
      return style.document(
        say("Built-in tables", "Tabel bawaan"),
        [{ kind: "table", headings: ["Id", say("Ages", "Usia"), say("Source", "Sumber")], rows }],
        [],
      );
    },
  };
}
