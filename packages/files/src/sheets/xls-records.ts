import { damagedWorkbook, unlessDamaged } from "./archive";
import { hasPassword } from "./compound";

const RECORD = {
  start: 0x809,
  end: 0x0a,
  password: 0x2f,
  continued: 0x3c,
  formula: 0x06,
  strings: 0xfc,
  drawing: 0xeb,
};
/** Sheet names, the code page, the date system, formats, strings, each kind of cell, and merges. */
const NEEDED = new Set([
  ...[RECORD.start, RECORD.end, 0x85, 0x42, 0x22, 0x41e, 0xe0, RECORD.strings, 0x200],
  ...[0xfd, 0x204, 0xd6, 0x203, 0x27e, 0xbd, 0x205, RECORD.formula, 0x207, 0xe5],
]);
const FORMULA_LENGTH_AT = 20;
/** The bytes up to the end of a string's length, in the records that hold one. */
const SHORTEST: Readonly<Record<number, number>> = { 0x85: 7, 0x41e: 4, 0x204: 8, 0xd6: 8, 0x207: 2 };

/** Steps through the table of strings. The library never returns from a string whose length is cut off. */
function checkStrings(pieces: readonly DataView[]): void {
  let [piece, at] = [0, 8];
  const left = (): number => pieces[piece]!.byteLength - at;
  const take = (bytes: 1 | 2 | 4): number =>
    pieces[piece]![`getUint${(8 * bytes) as 8 | 16 | 32}`]((at += bytes) - bytes, true);
  const next = (): void => void ([piece, at] = [piece + 1, 0]);
  for (let count = pieces[0]!.getUint32(4, true); count > 0; count--) {
    if (left() === 0 && piece === pieces.length - 1) return;
    if (left() === 0) next();
    let [letters, flags] = [take(2), take(1)];
    let extra = (flags & 8 ? 4 * take(2) : 0) + (flags & 4 ? take(4) : 0);
    // Letters that run on into the next piece start there with their width again.
    for (; letters << (flags & 1) > left(); flags = take(1)) {
      letters -= left() >> (flags & 1);
      next();
    }
    at += letters << (flags & 1);
    for (; extra > left(); next()) extra -= left();
    at += extra;
  }
}

/**
 * Hides from SheetJS every record of an xls stream that does not bear on a value, and each formula's text. It can spend minutes
 * on a damaged link or formula, and fails on ones that it does not know. Records keep their places, which the sheet list points to.
 */
export function withOnlyValues(records: Uint8Array): Uint8Array {
  const view = new DataView(records.buffer, records.byteOffset, records.length);
  const strings: DataView[] = [];
  let [depth, current] = [0, 0];
  for (let at = 0; at + 4 <= records.length;) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (depth === 0 && type !== RECORD.start) break;
    if (type === RECORD.password) throw hasPassword();
    if (at + 4 + length > records.length || length < (SHORTEST[type] ?? 0)) throw damagedWorkbook();
    depth += type === RECORD.start ? 1 : type === RECORD.end ? -1 : 0;
    if (type !== RECORD.continued) current = type;
    if (current === RECORD.strings) strings.push(new DataView(records.buffer, records.byteOffset + at + 4, length));
    if (!NEEDED.has(current)) view.setUint16(at, RECORD.drawing, true);
    if (type === RECORD.formula) records.fill(0, at + 4 + FORMULA_LENGTH_AT, at + 4 + length);
    at += 4 + length;
  }
  if (depth !== 0) throw damagedWorkbook();
  if (strings.length > 0) unlessDamaged(() => checkStrings(strings));
  return records;
}
