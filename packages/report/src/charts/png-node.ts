import { initWasm, Resvg } from "@resvg/resvg-wasm";
import wasm from "@resvg/resvg-wasm/index_bg.wasm";
import font from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf";

let ready: Promise<void> | undefined;

/** An SVG as a PNG of this width. The font travels with the code, so every machine draws the same picture. */
export async function toPng(svg: string, width: number): Promise<Uint8Array> {
  await (ready ??= initWasm(wasm));
  const family = "DejaVu Sans";
  const drawing = new Resvg(svg.replace(/ font-family="[^"]*"/g, ""), {
    fitTo: { mode: "width", value: width },
    font: { fontBuffers: [font], defaultFontFamily: family },
  });
  const image = drawing.render();
  const png = image.asPng();
  image.free();
  drawing.free();
  return png;
}
