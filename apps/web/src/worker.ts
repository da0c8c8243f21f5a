import { bookReport, valueBook } from "@cadangan/portfolio";
import { simulationReport } from "@cadangan/report";
import { simulate } from "@cadangan/reserves";
import { valueScenario } from "@cadangan/scenario";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { version } from "../package.json";
import type { Jobs, WorkerReply } from "./jobs";
import { refusalOf } from "./outcome";

const reply = (message: WorkerReply<unknown>): void => postMessage(message);
const PIECE = 1 << 18;

let reported = 0;
function progress(share: number): void {
  if (Date.now() - reported < 100) return;
  reported = Date.now();
  reply({ share });
}

const jobs: { [Name in keyof Jobs]: (job: Jobs[Name]["job"]) => Promise<Jobs[Name]["result"]> } = {
  async simulation({ scenario, options, language }) {
    const valuation = valueScenario(scenario);
    const method = valuation.methods[0]!;
    const simulation = simulate(method.schedule, { ...options, onProgress: (done) => progress(done / options.paths) });
    return simulationReport(valuation, method, simulation).document({ language });
  },

  async book({ file, options }) {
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
  },
};

onmessage = ({ data: { name, job } }: MessageEvent<{ name: keyof Jobs; job: never }>) =>
  jobs[name](job).then(
    (value) => reply({ value }),
    (error: unknown) => reply({ error: refusalOf(error) }),
  );
