// Reads every row of an xlsx file's first sheet, with our reader or with SheetJS.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { streamSheets } from "../packages/files/dist/index.js";

const bytes = readFileSync(process.argv[3]);
let rows = 0;
if (process.argv[2] === "ours") for (const batch of (await streamSheets([bytes]))[0].batches()) rows += batch.length;
else {
  const { read } = createRequire(new URL("../packages/files/", import.meta.url))("@e965/xlsx");
  rows = Object.values(read(bytes, { dense: true, cellText: false, cellHTML: false }).Sheets)[0]["!data"].length;
}
console.log(rows);
