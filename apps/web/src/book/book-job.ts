import { bookReport, valueBook } from "@cadangan/portfolio";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { version } from "../../package.json";
import type { Jobs } from "../jobs";

const PIECE = 1 << 18;

export async function run(
  { file, options }: Jobs["book"]["job"],
  progress: (share: number) => void,
): Promise<Jobs["book"]["result"]> {
  const hash = sha256.create();
  let bytesRead = 0;
  async function* pieces(): AsyncGenerator<Uint8Array> {
    while (bytesRead < file.size) {
      const piece = new Uint8Array(await file.slice(bytesRead, (bytesRead += PIECE)).arrayBuffer());
      hash.update(piece);
      yield piece;
    }
  }
  const [reserves, rejects]: [BlobPart[], BlobPart[]] = [[], []];
  const result = await valueBook(pieces(), {
    ...options,
    write: (bytes) => void reserves.push(bytes as BlobPart),
    writeRejects: (bytes) => void rejects.push(bytes as BlobPart),
    onProgress: (done, read) => progress((done / Math.max(1, read)) * Math.min(1, bytesRead / file.size)),
  });
  const report = bookReport(result, { version, input: { name: file.name, sha256: bytesToHex(hash.digest()) } });
  const summary = { en: report.document({ language: "en" }), id: report.document({ language: "id" }) };
  return {
    summary,
    reserves: new Blob(reserves),
    rejects: new Blob(rejects),
    rejected: result.rejected,
    firstRejects: result.firstRejects,
  };
}
