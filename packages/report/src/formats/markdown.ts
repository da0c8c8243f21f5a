import { figureColumns, textOf, withWarnings, type Block, type Document, type Figure } from "../document";
import { alignedStep } from "./aligned-step";

const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const escaped = (text: string): string =>
  text.replace(/[\\`*_[\]|$~#]/g, "\\$&").replace(/[<>&]/g, (mark) => ENTITIES[mark]!);
const line = (cells: readonly (string | Figure)[]): string =>
  `| ${cells.map((cell) => escaped(textOf(cell))).join(" | ")} |`;

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `## ${escaped(block.text)}`;
    case "subheading":
      return `### ${escaped(block.text)}`;
    case "paragraph":
      return escaped(block.text).replace(/^(\d*)([-+.)]) /, "$1\\$2 ");
    case "code":
      return `\`\`\`yaml\n${block.text}\n\`\`\``;
    case "facts":
      return block.rows.map(([label, value]) => `- **${escaped(label)}:** ${escaped(textOf(value))}`).join("\n");
    case "table":
      return [
        line(block.headings),
        `|${figureColumns(block)
          .map((right) => (right ? " ---: " : " --- "))
          .join("|")}|`,
        ...block.rows.map(line),
      ].join("\n");
    case "step":
      return `${escaped(block.label)}\n\n$$\n${alignedStep(block)}\n$$`;
    case "chart":
      return "";
  }
}

/** GitHub-flavoured Markdown, with formulas between `$$`. */
export function toMarkdown(document: Document): string {
  return `${[`# ${escaped(document.title)}`, ...withWarnings(document).map(blockMarkdown)].filter(Boolean).join("\n\n")}\n`;
}
