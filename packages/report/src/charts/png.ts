import type { Chart } from "../document/index";
import { toSvg } from "./svg";

/** A chart as a PNG, with letters large enough for a printed page. */
export async function chartPng(chart: Chart): Promise<Uint8Array> {
  const [svg, { toPng }] = await Promise.all([toSvg([chart], 560), import("#png")]);
  return toPng(svg, 1728);
}
