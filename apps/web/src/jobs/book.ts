import { bookReport, surveyBook, valueBook } from "@cadangan/portfolio";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { version } from "../../package.json";
import type { Work } from "./subjects";

const PIECE = 1 << 18;

async function* piecesOf(file: File, onPiece: (piece: Uint8Array, share: number) => void): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += PIECE) {
    const piece = new Uint8Array(await file.slice(at, at + PIECE).arrayBuffer());
    onPiece(piece, (at + piece.length) / file.size);
    yield piece;
  }
}

export const survey: Work<"survey"> = ({ file, sheet }, _, progress) =>
  surveyBook(
    piecesOf(file, (_piece, share) => progress(share)),
    { sheet },
  );

export const book: Work<"book"> = async ({ file, options }, _, progress) => {
  const hash = sha256.create();
  let shareRead = 0;
  const [reserves, rejects]: [BlobPart[], BlobPart[]] = [[], []];
  const pieces = piecesOf(file, (piece, share) => (hash.update(piece), (shareRead = share)));
  const result = await valueBook(pieces, {
    ...options,
    write: (bytes) => void reserves.push(bytes as BlobPart),
    writeRejects: (bytes) => void rejects.push(bytes as BlobPart),
    onProgress: (done, read) => progress((done / Math.max(1, read)) * shareRead),
  });
  const provenance = { version, input: { name: file.name, sha256: bytesToHex(hash.digest()) } };
  return { result, provenance, reserves: new Blob(reserves), rejects: new Blob(rejects) };
};

export const bookSummary: Work<"bookSummary"> = ({ result, provenance }) => ({
  report: bookReport(result, provenance),
});
