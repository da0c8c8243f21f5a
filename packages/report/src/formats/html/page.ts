import { toSvg } from "../../charts/svg";
import { withWarnings, type Chart, type Document } from "../../document/index";
import { escapedHtml } from "../escape-html";
import { captionOf } from "../../document/numbering";
import { blockHtml, mathStyles } from "./markup";

const STYLES = `body { font: 16px/1.5 Georgia, "Times New Roman", serif; color: #1a1a1a; background: #fff; max-width: 54rem; margin: 2rem auto; padding: 0 1rem; }
h1, h2, h3 { line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin-top: 2.2rem; padding-bottom: 0.3rem; border-bottom: 1px solid #ccc; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2rem 1.5rem; }
dt { color: #555; }
dd { margin: 0; }
table { border-collapse: collapse; margin: 1rem 0; font: 14px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums; border-block: 2px solid; }
th, td { padding: 0.2rem 0.7rem; text-align: left; }
th { border-bottom: 1px solid; }
.figure { text-align: right; white-space: nowrap; }
.wide, pre { overflow-x: auto; }
.step { break-inside: avoid; }
td math { margin: 0; }
.equation { display: flex; align-items: center; justify-content: space-between; gap: 1em; }
.step p { margin-bottom: 0; }
caption, figcaption { text-align: left; font-weight: 600; padding: 0.3rem 0; }
figure { margin: 1.5rem 0; }
figure > svg { max-width: 100%; height: auto; }
${mathStyles}`;

async function figureHtml(chart: Chart): Promise<string> {
  const [svg, caption] = [await toSvg([chart]), captionOf(chart, chart.language)];
  if (!caption) return `<figure role="img" aria-label="${escapedHtml(chart.title)}">${svg}</figure>`;
  return `<p>${escapedHtml(chart.lead!)}</p><figure>${svg}<figcaption>${escapedHtml(caption)}</figcaption></figure>`;
}

/** One page that needs nothing else: formulas are MathML and charts are inline SVG. */
export async function toHtml(document: Document): Promise<string> {
  const body = await Promise.all(
    withWarnings(document).map((block) =>
      block.kind === "chart" ? figureHtml(block) : blockHtml(block, document.language),
    ),
  );
  const title = escapedHtml(document.title);
  return `<!doctype html>
<html lang="${document.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
${STYLES}
</style>
</head>
<body>
<h1>${title}</h1>
${body.join("\n")}
</body>
</html>
`;
}
