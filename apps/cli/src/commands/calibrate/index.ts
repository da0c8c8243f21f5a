import type { CommandSpec } from "../../command";
import { COLUMN, DATE_ORDER, DECIMAL_MARK, OUTPUT, SHEET } from "../../shared-flags";

export const calibrate: CommandSpec = {
  name: "calibrate",
  summary: { en: "Fit an interest model to a history of rates", id: "Kalibrasi model bunga pada riwayat suku bunga" },
  argument: [
    "<file>",
    { en: "dates and rates, or - for standard input", id: "tanggal dan suku bunga, atau - untuk masukan standar" },
  ],
  flags: [
    ["--model <name>", { en: "rendleman-bartter, vasicek or cir", id: "rendleman-bartter, vasicek, atau cir" }],
    [
      "--from <date>",
      {
        en: "the first year, month or day, such as 2006-01",
        id: "tahun, bulan, atau tanggal pertama, misalnya 2006-01",
      },
    ],
    ["--to <date>", { en: "the last one, inclusive", id: "yang terakhir, ikut dihitung" }],
    [
      "--unit <unit>",
      {
        en: "percent or fraction, if the file does not show it",
        id: "percent (persen) atau fraction (pecahan), jika tidak jelas dari berkas",
      },
    ],
    SHEET,
    COLUMN,
    [
      "--part <name>",
      { en: "one of several stacked series, such as a tenor", id: "salah satu deret yang bertumpuk, misalnya tenor" },
    ],
    DATE_ORDER,
    DECIMAL_MARK,
    ...OUTPUT,
  ],
  examples: ["calibrate examples/rates.csv --model vasicek --from 2012-01 --to 2021-12"],
  load: () => import("./run"),
};
