import { CadanganError } from "@cadangan/core";
import { joinBytes } from "../values/decode";
import { damagedWorkbook, unlessDamaged } from "./archive";

const ENTRY = 128;
const SMALL_SECTOR = 64;
const SMALL_STREAM = 4096;

export function hasPassword(): CadanganError {
  return new CadanganError({
    code: "not-text",
    problem: { en: "This workbook has a password.", id: "Buku kerja ini bersandi." },
    cure: { en: "Save a copy without one.", id: "Simpan salinannya tanpa sandi." },
  });
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const numbersIn = (bytes: Uint8Array, view = viewOf(bytes)): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, k) => view.getInt32(4 * k, true));

/** The sectors from `first` on, each naming the next. A negative number ends the chain. */
function chain(first: number, next: (sector: number) => number | undefined): number[] {
  const sectors = new Set<number>();
  for (let sector: number | undefined = first; sector === undefined || sector >= 0; sector = next(sector)) {
    if (sector === undefined || sectors.has(sector)) throw damagedWorkbook();
    sectors.add(sector);
  }
  return [...sectors];
}

function streamsOf(file: Uint8Array): Map<string, () => Uint8Array> {
  const header = numbersIn(file.subarray(0, 512));
  const size = viewOf(file).getUint16(30, true) === 12 ? 4096 : 512;
  const sector = (number: number): Uint8Array => file.subarray((number + 1) * size, (number + 2) * size);
  const moreTables = chain(header[17]!, (number) => numbersIn(sector(number)).at(-1));
  const tables = [header.slice(19), ...moreTables.map((number) => numbersIn(sector(number)).slice(0, -1))].flat();
  const needed = Math.ceil(file.length / size / (size / 4));
  const links = tables.slice(0, Math.min(header[11]!, needed)).flatMap((number) => numbersIn(sector(number)));
  const large = (first: number): Uint8Array => joinBytes(chain(first, (number) => links[number]).map(sector));

  const directory = large(header[12]!);
  const small = (first: number): Uint8Array => {
    const [store, smallLinks] = [large(viewOf(directory).getInt32(116, true)), numbersIn(large(header[15]!))];
    const pieces = chain(first, (number) => smallLinks[number]);
    return joinBytes(pieces.map((number) => store.subarray(number * SMALL_SECTOR, (number + 1) * SMALL_SECTOR)));
  };
  // Only the root's own streams count: an embedded object has a Workbook too.
  const entryAt = (id: number): Uint8Array => directory.subarray(id * ENTRY, (id + 1) * ENTRY);
  const ids = new Set([numbersIn(entryAt(0))[19]!]);
  const streams = new Map<string, () => Uint8Array>();
  for (const id of ids) {
    const entry = entryAt(id);
    const fields = numbersIn(entry);
    for (const sibling of [fields[17]!, fields[18]!]) if (sibling >= 0) ids.add(sibling);
    const [first, length] = [fields[29]!, fields[30]!];
    const name = new TextDecoder("utf-16le").decode(entry.subarray(0, 64)).replace(/\0.*/s, "").toLowerCase();
    streams.set(name, () => {
      const bytes = (length < SMALL_STREAM ? small : large)(first);
      if (!(length > 0 && bytes.length >= length)) throw damagedWorkbook();
      return Uint8Array.from(bytes.subarray(0, length));
    });
  }
  return streams;
}

/** The workbook's records, out of the container of an xls file. SheetJS never returns from a container whose sectors loop. */
export function workbookRecords(file: Uint8Array): Uint8Array {
  return unlessDamaged(() => {
    const streams = streamsOf(file);
    if (streams.has("encryptedpackage")) throw hasPassword();
    const records = (streams.get("workbook") ?? streams.get("book"))?.();
    // The library goes by the first bytes, and would take anything else for text.
    if (records?.[0] !== 9 || records[1]! > 8) throw damagedWorkbook();
    return records;
  });
}
