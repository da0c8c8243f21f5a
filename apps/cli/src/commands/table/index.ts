import type { CommandSpec } from "../../command";
import { OUTPUT, TABLE_CHOICE, TABLE_HELP } from "../../shared-flags";

export const table: CommandSpec = {
  name: "table",
  summary: {
    en: "A life table: q, l, d, life expectancy and commutation columns",
    id: "Tabel mortalitas: q, l, d, harapan hidup, dan kolom komutasi",
  },
  argument: ["[table]", TABLE_HELP],
  flags: [
    ["--list", { en: "name the built-in tables", id: "tampilkan daftar tabel bawaan" }],
    [
      "--interest <rate>",
      { en: "add commutation columns at this rate", id: "tambahkan kolom komutasi pada suku bunga ini" },
    ],
    ...TABLE_CHOICE,
    ...OUTPUT,
  ],
  examples: ["table --list", "table tmi-2019-female --interest 3.5%"],
  load: () => import("./run"),
};
