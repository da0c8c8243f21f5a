import CRC32 from "crc-32";
import { Zip, type ZipInputFile } from "fflate";

/** A zip written one file after another, and never held whole. */
export interface ZipWriter {
  /** Begins a file. The one before must have ended. */
  file(name: string): { add(text: string): Promise<void>; end(): Promise<void> };
  close(): Promise<void>;
}

/** The platform's own deflate works beside the thread that makes the XML, and so costs it almost nothing. */
export function zipWriter(write: (bytes: Uint8Array) => void | Promise<void>): ZipWriter {
  const encoder = new TextEncoder();
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const flush = async (): Promise<void> => {
    for (const bytes of ready.splice(0)) await write(bytes);
  };
  return {
    file(filename) {
      // A fixed date makes the same result the same bytes.
      const entry: ZipInputFile = { filename, size: 0, crc: 0, compression: 8, mtime: new Date(2000, 0, 1) };
      zip.add(entry);
      const { readable, writable } = new CompressionStream("deflate-raw");
      const [reader, writer] = [readable.getReader(), writable.getWriter()];
      const drained = (async () => {
        for (let next; !(next = await reader.read()).done;) entry.ondata!(null, next.value, false);
      })();
      let packing = Promise.resolve();
      return {
        async add(text) {
          const bytes = encoder.encode(text);
          entry.size += bytes.length;
          entry.crc = CRC32.buf(bytes, entry.crc);
          await packing;
          packing = writer.write(bytes);
          await flush();
        },
        async end() {
          await Promise.all([packing, writer.close(), drained]);
          entry.ondata!(null, new Uint8Array(0), true);
          await flush();
        },
      };
    },
    close: () => (zip.end(), flush()),
  };
}
