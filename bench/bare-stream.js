// The baseline for a book: split each row, and write an id and four numbers.
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";

const out = createWriteStream(process.argv[3]);
const sumAt = Number(process.argv[4] ?? 8);
let rest = "";
for await (const piece of createReadStream(process.argv[2], "utf8")) {
  const lines = (rest + piece).split("\n");
  rest = lines.pop();
  let text = "";
  for (const line of lines) {
    const cells = line.split(",");
    const sum = Number(cells[sumAt]);
    text += `${cells[0]},${(cells[3] / 7).toFixed(2)},${(sum * 0.3137).toFixed(2)},${(sum * 0.2871).toFixed(2)},${(sum * 0.3019).toFixed(2)}\n`;
  }
  if (!out.write(text)) await once(out, "drain");
}
out.end();
