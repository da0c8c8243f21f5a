import type { CommandSpec } from "../../command";
import { CHART, OUTPUT, POLICY, SCENARIO } from "../../shared-flags";

export const sensitivity: CommandSpec = {
  name: "sensitivity",
  summary: {
    en: "Compare reserves across ages, rates or any other setting",
    id: "Bandingkan cadangan antarusia, suku bunga, atau isian lain",
  },
  argument: SCENARIO,
  flags: [
    [
      "--vary <setting=values>",
      {
        en: "such as interest=4%/5%/6%, age=20..60+5 or interest.sigma=0.01/0.02; repeat for more",
        id: "misalnya interest=4%/5%/6%, age=20..60+5, atau interest.sigma=0.01/0.02; ulangi untuk menambah",
      },
      "repeats",
    ],
    [
      "--year <t>",
      {
        en: "the year of the two-way tables (default: 10, or half a shorter term)",
        id: "tahun untuk tabel dua arah (bawaan: 10, atau separuh jangka waktu yang lebih pendek)",
      },
    ],
    ...POLICY,
    ...OUTPUT,
    [
      CHART[0],
      {
        en: "for .svg, only the chart of the method with this label",
        id: "untuk .svg, hanya grafik metode berlabel ini",
      },
    ],
  ],
  examples: [
    "sensitivity examples/study/endowment.yaml --vary interest=4%/5%/6% --vary age=25/35/45",
    "sensitivity examples/study/endowment.yaml --vary mortality=tmi-2019-male/tmi-2019-female --out sexes.html",
  ],
  load: () => import("./run"),
};
