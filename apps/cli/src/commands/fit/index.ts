import type { CommandSpec } from "../../command";
import { OUTPUT, TABLE_CHOICE, TABLE_HELP } from "../../shared-flags";

export const fit: CommandSpec = {
  name: "fit",
  summary: { en: "Fit a mortality law to a table", id: "Estimasi parameter hukum mortalitas dari sebuah tabel" },
  argument: ["<table>", TABLE_HELP],
  flags: [
    ["--law <name>", { en: "gompertz, makeham, weibull or formula", id: "gompertz, makeham, weibull, atau formula" }],
    ["--survival <formula>", { en: "for formula: S(x), in quotes", id: "untuk formula: S(x), dalam tanda petik" }],
    [
      "--force <formula>",
      { en: "for formula: the force, in place of S(x)", id: "untuk formula: laju kematian, pengganti S(x)" },
    ],
    [
      "--start <name=value>",
      {
        en: "for formula: a parameter's starting value; repeat for each",
        id: "untuk formula: nilai awal parameter; ulangi untuk tiap parameter",
      },
      "repeats",
    ],
    ["--omega <age>", { en: "for formula: the limiting age", id: "untuk formula: usia batas" }],
    [
      "--ages <from-to>",
      {
        en: "the ages to fit (default: 30-90; all for moments)",
        id: "rentang usia (bawaan: 30-90; semua untuk moments)",
      },
    ],
    [
      "--estimator <name>",
      {
        en: "likelihood (default), log-least-squares or moments",
        id: "likelihood (bawaan), log-least-squares, atau moments",
      },
    ],
    ["--given-a <value>", { en: "hold Makeham's A at this value", id: "tetapkan A Makeham pada nilai ini" }],
    [
      "--lives <n>",
      {
        en: "the number of lives behind the table, for a p-value",
        id: "banyaknya orang di balik tabel, untuk nilai-p",
      },
    ],
    ...TABLE_CHOICE,
    ...OUTPUT,
  ],
  examples: [
    "fit tmi-2019-male --law makeham --ages 30-90",
    "fit tmi-2019-female --law gompertz --out fit.svg",
    'fit tmi-2019-male --law formula --survival "exp(-(x/s)**k)" --start s=80 --start k=5',
  ],
  load: () => import("./run"),
};
