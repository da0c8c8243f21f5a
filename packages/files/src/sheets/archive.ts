import { CadanganError, limits } from "@cadangan/core";
import CRC32 from "crc-32";
import { Inflate } from "fflate";
import { textDecoder, tooLarge } from "../values/decode";
import { xmlReader, type XmlHandlers } from "./xml";

/** Deflate can swell a piece a thousandfold, so pieces are small. */
const PIECE = 8192;
/** The XML read between pauses, which bounds the rows that pile up. */
const XML_PIECE = 16_384;

export function damagedWorkbook(): CadanganError {
  return new CadanganError({
    code: "damaged",
    problem: {
      en: "This is not a whole xlsx, xls or ods workbook: it is damaged, cut short or another kind of file.",
      id: "Ini bukan buku kerja xlsx, xls, atau ods yang utuh: rusak, terpotong, atau berkas jenis lain.",
    },
    cure: {
      en: "Open it in a spreadsheet, and save it as xlsx or CSV.",
      id: "Buka di aplikasi lembar kerja, lalu simpan sebagai xlsx atau CSV.",
    },
  });
}

/** Libraries report a bad file with plain errors, and so does a read past the end of one. */
export function unlessDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof CadanganError ? error : damagedWorkbook();
  }
}

interface Entry {
  readonly packed: Uint8Array;
  readonly deflated: boolean;
  readonly size: number;
  readonly crc: number;
}

const keyOf = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/** The central directory, which alone says where each part is. fflate reads it only to unpack parts whole. */
function directory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + 2 ** 32 * u32(at + 4);
  let end = bytes.length - 22;
  for (; u32(end) !== 0x06054b50; end--) if (bytes.length - end > 66_000) throw damagedWorkbook();
  const zip64 = end >= 20 && u32(end - 20) === 0x07064b50;

  const entries = new Map<string, Entry>();
  let total = 0;
  for (let at = zip64 ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === 0x02014b50;) {
    const extras = at + 46 + u16(at + 28);
    const comment = extras + u16(at + 30);
    let wide = extras;
    while (wide < comment && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    // A field that is full has its value in the Zip64 extra field, in this order.
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === 0xffffffff ? u64((wide += 8) - 4) : u32(at + field),
    );
    if ((total += size) > limits.unpackedBytes)
      throw tooLarge({ en: "The unpacked workbook", id: "Isi buku kerja setelah dibongkar" }, limits.unpackedBytes);
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.set(keyOf(new TextDecoder().decode(bytes.subarray(at + 46, extras))), {
      packed: bytes.subarray(start, start + packedSize),
      deflated: u16(at + 10) !== 0,
      size,
      crc: u32(at + 16) | 0,
    });
    at = comment + u16(at + 32);
  }
  return entries;
}

function* unpacked({ packed, deflated, size, crc }: Entry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((data) => void ready.push(data));
  let [room, sum] = [size, 0];
  for (let at = 0; at < packed.length; at += PIECE) {
    const piece = packed.subarray(at, at + PIECE);
    if (deflated) unlessDamaged(() => inflate.push(piece, at + PIECE >= packed.length));
    for (const data of deflated ? ready.splice(0) : [piece]) {
      // The limit was checked on the stated sizes, so a part may not outgrow its own.
      if ((room -= data.length) < 0) throw damagedWorkbook();
      sum = CRC32.buf(data, sum);
      if (data.length > 0) yield data;
    }
  }
  if (room !== 0 || sum !== crc) throw damagedWorkbook();
}

/** A zip of XML parts, unpacked one part at a time and checked against its own sums. */
export interface Archive {
  has(path: string): boolean;
  bytes(path: string): Generator<Uint8Array>;
  text(path: string): Generator<string>;
  /** Feeds a part to the handlers, pausing after each piece. */
  stream(path: string, handlers: XmlHandlers): Generator<void>;
  /** Feeds a whole part to the handlers, if there is one. */
  read(path: string | undefined, handlers: XmlHandlers): void;
}

export function openArchive(file: Uint8Array): Archive {
  const entries = unlessDamaged(() => directory(file));
  const has = (path: string): boolean => entries.has(keyOf(path));
  function* bytes(path: string): Generator<Uint8Array> {
    if (!has(path)) throw damagedWorkbook();
    yield* unpacked(entries.get(keyOf(path))!);
  }
  function* text(path: string): Generator<string> {
    const decode = textDecoder();
    for (const piece of bytes(path)) yield decode(piece, false);
    yield decode(new Uint8Array(0), true);
  }
  function* stream(path: string, handlers: XmlHandlers): Generator<void> {
    const reader = xmlReader(handlers);
    for (const piece of text(path))
      for (let at = 0; at < piece.length; at += XML_PIECE) yield reader.write(piece.slice(at, at + XML_PIECE));
    reader.end();
  }
  const read: Archive["read"] = (path, handlers) => void (path && has(path) && Array.from(stream(path, handlers)));
  return { has, bytes, text, stream, read };
}
