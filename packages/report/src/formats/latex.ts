import { figureColumns, textOf, withWarnings, type Block, type Document, type Figure, type Table } from "../document";
import { alignedStep } from "./aligned-step";
import { GREEK } from "./greek";

const SPECIAL: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "`": "\\textasciigrave{}",
  ...Object.fromEntries(
    Object.entries(GREEK).map(([name, letter]) => [letter, name === "omicron" ? "o" : `$\\${name}$`]),
  ),
  "−": "$-$",
  "≥": "$\\ge$",
  "₀": "$_0$",
  "²": "$^2$",
  "…": "\\dots{}",
};
/** The letters that pdfLaTeX's T1 fonts hold. */
const TYPESETTABLE =
  /[\u00a1-\u00ff\u0100-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e–—‘’“”‰€]/;

/** Plain text for LaTeX. A letter that the fonts lack would stop the run, so it is shown by its code. */
function escaped(text: string): string {
  return text
    .replace(/[^a-zA-Z0-9 .,:;()+=/'!?@-]/gu, (mark) => {
      if ("#$%&_{}".includes(mark)) return `\\${mark}`;
      return (
        SPECIAL[mark] ?? (TYPESETTABLE.test(mark) ? mark : `{[}U+${mark.codePointAt(0)!.toString(16).toUpperCase()}{]}`)
      );
    })
    .replace(/-(?=-)/g, "-{}");
}

const line = (cells: readonly (string | Figure)[]): string =>
  `${cells.map((cell) => escaped(textOf(cell))).join(" & ")} \\\\`;

/** About how many characters of small type fit across the page. */
const LINE_LENGTH = 98;
const PAGE_ROWS = 42;

/** A table too wide or long for the page becomes several. Unlike a longtable, these line up on the first run. */
function tableLatex(table: Table): string {
  const widths = table.headings.map(
    (text, k) => 2.5 + Math.max(text.length, ...table.rows.map((row) => textOf(row[k] ?? "").length)),
  );
  const groups: number[][] = [[0]];
  for (let k = 1; k < widths.length; k++) {
    const last = groups.at(-1)!;
    if (last.length > 1 && [...last, k].reduce((sum, column) => sum + widths[column]!, 0) > LINE_LENGTH)
      groups.push([0, k]);
    else last.push(k);
  }
  const right = figureColumns(table);
  const part = (columns: number[], from: number): string =>
    [
      `{\\small\\begin{tabular}{${columns.map((k) => (right[k] ? "r" : widths[k]! > 60 ? "p{0.6\\linewidth}" : "l")).join("")}}`,
      `\\toprule\n${line(columns.map((k) => table.headings[k]!))}\n\\midrule`,
      ...table.rows.slice(from, from + PAGE_ROWS).map((row) => line(columns.map((k) => row[k] ?? ""))),
      "\\bottomrule\n\\end{tabular}}",
    ].join("\n");
  const pages = Math.ceil(table.rows.length / PAGE_ROWS);
  return groups
    .flatMap((columns) => Array.from({ length: pages }, (_, page) => part(columns, page * PAGE_ROWS)))
    .join("\n\n");
}

function blockLatex(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `\\section*{${escaped(block.text)}}`;
    case "subheading":
      return `\\subsection*{${escaped(block.text)}}`;
    case "paragraph":
      return escaped(block.text);
    case "code":
      return `\\begin{verbatim}\n${block.text}\n\\end{verbatim}`;
    case "facts":
      return ["\\begin{tabular}{@{}lp{0.6\\linewidth}}", ...block.rows.map(line), "\\end{tabular}"].join("\n");
    case "table":
      return tableLatex(block);
    case "step":
      return `${escaped(block.label)}\n\\[\\fitted{${alignedStep(block)}}\\]`;
    case "chart":
      return "";
  }
}

const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,booktabs,graphicx}
\usepackage[margin=2.2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\sloppy
% Shrinks a formula only if it is wider than the page.
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{$\displaystyle#1$}}`;

/** A whole LaTeX document that pdfLaTeX compiles. */
export function toLatex(document: Document): string {
  const title = `{\\raggedright\\LARGE\\bfseries ${escaped(document.title)}\\par}`;
  return `${[PREAMBLE, "\\begin{document}", title, ...withWarnings(document).map(blockLatex), "\\end{document}"].filter(Boolean).join("\n\n")}\n`;
}
