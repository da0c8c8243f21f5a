import type { CommandSpec } from "../../command";

export const serve: CommandSpec = {
  name: "serve",
  summary: { en: "Serve the web app on this computer", id: "Jalankan aplikasi web di komputer ini" },
  flags: [
    [
      "--port <n>",
      { en: "the port (default: 1941; 0 picks a free one)", id: "nomor porta (bawaan: 1941; 0 memilih yang kosong)" },
    ],
  ],
  examples: ["serve --port 8080"],
  load: () => import("./run"),
};
