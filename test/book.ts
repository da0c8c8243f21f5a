import { readFileSync } from "node:fs";
import { join } from "node:path";
import { valueBook } from "@cadangan/portfolio";
import { bytes, root } from "./tools";

export const fixture = (name) => readFileSync(join(root, "fixtures/cases", name), "utf8");
export const linesOf = (pieces) => Buffer.concat(pieces).toString().trimEnd().split("\n").slice(1);

/** Values a book held in memory, at the end of 2026 unless told otherwise. */
export async function valued(book, options) {
  const [out, rejects] = [[], []];
  const result = await valueBook([typeof book === "string" ? bytes(book) : book], {
    date: "2026-12-31",
    write: (piece) => void out.push(piece),
    writeRejects: (piece) => void rejects.push(piece),
    ...options,
  });
  return { ...result, rows: linesOf(out).map((line) => line.split(",")), rejects: linesOf(rejects) };
}
