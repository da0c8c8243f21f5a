export const UNIT_SEPARATOR = "\x1f";

const [QUOTE, LINE_FEED, PARTING] = [34, 10, 31];
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let scratch = new Uint8Array(0);

/**
 * Whole lines with their quotes taken off and unit separators between their cells: the quick way for a file that quotes every
 * cell. Undefined if a quote is anywhere but around a whole cell, or a cell holds a line break, which are left to the full parser.
 */
export function unquoted(lines: string, separator: number): string | undefined {
  if (separator > 127 || lines.includes(UNIT_SEPARATOR)) return undefined;
  if (scratch.length < 3 * lines.length) scratch = new Uint8Array(4 * lines.length);
  const bytes = scratch;
  const { written: end } = encoder.encodeInto(lines, bytes);
  let length = 0;
  for (let at = 0; at < end;) {
    let byte = bytes[at++]!;
    if (byte === QUOTE) {
      // A doubled quote stands for one; a single one closes the cell.
      for (byte = bytes[at++]!; byte !== QUOTE || (byte = bytes[at++]!) === QUOTE; byte = bytes[at++]!) {
        if (byte === LINE_FEED) return undefined;
        bytes[length++] = byte;
      }
    } else
      for (; byte !== separator && byte !== LINE_FEED && byte !== QUOTE; byte = bytes[at++]!) bytes[length++] = byte;
    if (byte !== separator && byte !== LINE_FEED) return undefined;
    bytes[length++] = byte === separator ? PARTING : byte;
  }
  return decoder.decode(bytes.subarray(0, length));
}
