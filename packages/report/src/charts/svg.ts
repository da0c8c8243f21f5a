import type { Chart } from "../document/index";
import { drawChart } from "./draw";

const SVG = "http://www.w3.org/2000/svg";

/** Charts as one SVG file, one below the other, dark on white. */
export async function toSvg(charts: readonly Chart[], chartWidth?: number): Promise<string> {
  // Plot draws into a DOM, which Node lacks.
  const document =
    globalThis.document ?? ((await import("linkedom")).parseHTML("<html></html>").document as unknown as Document);
  let [width, height] = [0, 8];
  const parts = charts.map((chart) => {
    const svg = drawChart(chart, { document, width: chartWidth });
    svg.setAttribute("y", String(height));
    svg.setAttribute("x", "8");
    // An attribute holding a user's < or & is not escaped by every DOM, and the title is drawn as text anyway.
    svg.removeAttribute("aria-label");
    width = Number(svg.getAttribute("width")) + 16;
    height += Number(svg.getAttribute("height")) + 12;
    return svg.outerHTML.replaceAll("&nbsp;", "&#160;");
  });
  const box = `width="${width}" height="${height}"`;
  return `<svg xmlns="${SVG}" ${box} viewBox="0 0 ${width} ${height}" color="#1a1a1a"><rect ${box} fill="#fff"/>${parts.join("")}</svg>\n`;
}
