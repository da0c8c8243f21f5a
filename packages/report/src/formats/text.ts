import { figureColumns, textOf, type Block, type Document, type Step } from "../document";
import { plainMaths } from "./plain-maths";

const WIDTH = 100;

/** East Asian letters and emoji take two columns of a terminal, and accents none. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (
    [...text.replace(/\p{M}/gu, "")].length +
    (text.match(/[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60\u{1f300}-\u{1faff}]/gu)?.length ?? 0)
  );
}

function aligned(rows: readonly (readonly string[])[], right: readonly boolean[]): string[] {
  const widths = right.map((_, k) => Math.max(...rows.map((row) => widthOf(row[k] ?? ""))));
  const pad = (cell: string, k: number): string => {
    const space = " ".repeat(widths[k]! - widthOf(cell));
    return right[k] ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function wrapped(text: string): string {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines.at(-1)!.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}

function stepText({ label, name, formula, numbers, result }: Step): string {
  const left = plainMaths(name);
  const sides = [formula, numbers, result].filter((side) => side !== undefined).map(plainMaths);
  return [
    wrapped(label),
    ...sides.map((side, k) => `  ${k === 0 ? left : " ".repeat(widthOf(left))} = ${side}`),
    ...(sides.length ? [] : [`  ${left}`]),
  ].join("\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${block.text}\n${"-".repeat(Math.min(WIDTH, widthOf(block.text)))}`;
    case "subheading":
    case "paragraph":
      return wrapped(block.text);
    case "code":
      return block.text;
    case "facts":
      return aligned(
        block.rows.map(([label, value]) => [label, textOf(value)]),
        [false, block.rows.every(([, value]) => typeof value === "object")],
      ).join("\n");
    case "table":
      return aligned([block.headings, ...block.rows.map((row) => row.map(textOf))], figureColumns(block)).join("\n");
    case "step":
      return stepText(block);
    case "chart":
      return "";
  }
}

/** Text for a terminal. Charts are left out, and so are warnings, which belong on standard error. */
export function toText({ title, blocks }: Document): string {
  const parts = blocks.map((block, k) =>
    [block.kind !== "chart" && blocks[k - 1]?.kind !== "subheading" ? "\n" : "", blockText(block)].join(""),
  );
  return `${[title, ...parts].filter(Boolean).join("\n")}\n`;
}
