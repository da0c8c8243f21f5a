import katex from "katex";
import { figureColumns, textOf, type Block, type Chart, type Step } from "../document";
import { escapedHtml } from "../formats/escape-html";
import { alignedStep } from "../formats/aligned-step";

/** A step of a worked solution as MathML. */
export function stepMathMl(step: Step): string {
  // Chromium stretches a bar only with a maths font, so bars are marked for `mathStyles` to draw as borders.
  const mathMl = katex.renderToString(alignedStep(step), {
    output: "mathml",
    displayMode: true,
    throwOnError: true,
    strict: "error",
  });
  // Numbers are TeX text, which MathML would space like blanks. A small accent blurs into the bar of ā, so ä is one letter.
  return mathMl
    .replaceAll("mtext>", "mn>")
    .replaceAll('<mover accent="true"><mi>a</mi><mo>¨</mo></mover>', '<mi class="due">ä</mi>')
    .replace(
      /<mover accent="true">((?:(?!<mover).)*?)<mo stretchy="true">‾<\/mo><\/mover>/g,
      '<mrow class="bar">$1</mrow>',
    );
}

/** The CSS that `stepMathMl` needs. */
export const mathStyles = `math { font-size: 1.1em; width: max-content; margin: 0.4em 0 0.4em 1em; }
math .bar { border-top: 1px solid; padding-top: 0.1em; }
math .due { font-style: italic; }
mtd { padding: 0.25em 0.1em; }
mtd:first-child { text-align: right; text-align: -webkit-right; }
mtd + mtd { text-align: left; text-align: -webkit-left; }`;

export function blockHtml(block: Exclude<Block, Chart>): string {
  const element = (tag: string, text: string, attributes = ""): string =>
    `<${tag}${attributes}>${escapedHtml(text)}</${tag}>`;
  switch (block.kind) {
    case "heading":
    case "subheading":
    case "paragraph":
    case "code":
      return element({ heading: "h2", subheading: "h3", paragraph: "p", code: "pre" }[block.kind], block.text);
    case "facts":
      return `<dl>${block.rows.map(([label, value]) => element("dt", label) + element("dd", textOf(value))).join("")}</dl>`;
    case "table": {
      const align = figureColumns(block).map((right) => (right ? ' class="figure"' : ""));
      const row = (tag: string, cells: readonly string[]): string =>
        `<tr>${cells.map((cell, k) => element(tag, cell, align[k])).join("")}</tr>`;
      return `<div class="wide"><table><thead>${row("th", block.headings)}</thead><tbody>\n${block.rows.map((cells) => row("td", cells.map(textOf))).join("\n")}\n</tbody></table></div>`;
    }
    case "step":
      return `<div class="step">${element("p", block.label)}<div class="wide">${stepMathMl(block)}</div></div>`;
  }
}
