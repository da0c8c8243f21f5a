import { CadanganError, limits } from "@cadangan/core";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { tooLarge } from "../values/decode";
import { xmlReader, type XmlHandlers } from "./xml";

/** Deflate can swell a piece a thousandfold, so pieces are small. */
const PIECE = 8192;

export function damagedWorkbook(): CadanganError {
  return new CadanganError({
    code: "damaged",
    problem: {
      en: "This is not a whole xlsx workbook: it is damaged, cut short or another kind of archive.",
      id: "Ini bukan buku kerja xlsx yang utuh: rusak, terpotong, atau arsip jenis lain.",
    },
    cure: {
      en: "Open it in a spreadsheet, and save it as xlsx or CSV.",
      id: "Buka di aplikasi lembar kerja, lalu simpan sebagai xlsx atau CSV.",
    },
  });
}

/** fflate reports a bad archive with plain errors. */
function unzipping(work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof CadanganError ? error : damagedWorkbook();
  }
}

/** A zip of XML parts, unpacked one part at a time and never held whole. */
export interface Archive {
  has(path: string): boolean;
  /** Feeds a part to the handlers, pausing after each piece. */
  stream(path: string, handlers: XmlHandlers): Generator<void>;
}

export function openArchive(bytes: Uint8Array): Archive {
  const sizes = new Map<string, number>();
  const key = (path: string): string => path.replaceAll("\\", "/").toLowerCase();
  let total = 0;
  unzipping(() =>
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        sizes.set(key(name), originalSize);
        total += originalSize;
        if (total > limits.unpackedBytes)
          throw tooLarge({ en: "The unpacked workbook", id: "Isi buku kerja setelah dibongkar" }, limits.unpackedBytes);
        return false;
      },
    }),
  );

  function* stream(path: string, handlers: XmlHandlers): Generator<void> {
    const reader = xmlReader(handlers);
    const decoder = new TextDecoder();
    const unpacked: Uint8Array[] = [];
    let room = sizes.get(key(path)) ?? 0;
    let done = false;
    const unzip = new Unzip((file) => {
      if (key(file.name) !== key(path)) return;
      file.ondata = (error, data, final) => {
        // The limit was checked on the stated sizes, so a part may not outgrow its own.
        if (error || (room -= data.length) < 0) throw damagedWorkbook();
        unpacked.push(data);
        done = final;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length && !done; at += PIECE) {
      unzipping(() => unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length));
      for (const data of unpacked.splice(0)) reader.write(decoder.decode(data, { stream: true }));
      yield;
    }
    if (!done) throw damagedWorkbook();
    reader.end();
  }
  return { has: (path) => sizes.has(key(path)), stream };
}
