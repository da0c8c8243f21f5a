// The build puts these files' bytes into the code.
declare module "@resvg/resvg-wasm/index_bg.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module "*.ttf" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
