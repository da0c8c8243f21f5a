/** A worker cannot draw an SVG, so it asks the page to. */
export function toPng(svg: string, width: number): Promise<Uint8Array> {
  const { port1, port2: port } = new MessageChannel();
  postMessage({ svg, width, port }, { transfer: [port] });
  return new Promise(
    (resolve, reject) =>
      (port1.onmessage = ({ data }) => (data ? resolve(data) : reject(new Error("A chart could not be drawn")))),
  );
}
