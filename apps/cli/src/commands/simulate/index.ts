import type { CommandSpec } from "../../command";
import { FLAGS_ALONE, OUTPUT, POLICY, SCENARIO } from "../../shared-flags";

export const simulate: CommandSpec = {
  name: "simulate",
  summary: {
    en: "The distribution of the loss, over random deaths and interest",
    id: "Distribusi kerugian, dengan kematian dan bunga acak",
  },
  argument: SCENARIO,
  flags: [
    ["--paths <n>", { en: "how many paths (default: 100000)", id: "banyaknya lintasan (bawaan: 100000)" }],
    [
      "--seed <n>",
      {
        en: "repeat an earlier run (default: one is picked and shown)",
        id: "ulangi simulasi sebelumnya (bawaan: dipilih lalu ditampilkan)",
      },
    ],
    [
      "--lives <n>",
      {
        en: "identical policies on each path (default: 1)",
        id: "banyaknya polis serupa pada tiap lintasan (bawaan: 1)",
      },
    ],
    [
      "--premiums <label>",
      {
        en: "the method whose premiums are charged (default: the first)",
        id: "metode yang preminya dipakai (bawaan: yang pertama)",
      },
    ],
    ...POLICY,
    ...OUTPUT,
  ],
  examples: [
    `simulate ${FLAGS_ALONE} --seed 1`,
    "simulate examples/makeham-rendleman-bartter.yaml --paths 20000 --lives 1000 --seed 1",
  ],
  load: () => import("./run"),
};
