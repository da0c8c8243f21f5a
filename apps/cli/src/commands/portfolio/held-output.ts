import { closeSync, createReadStream, openSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileError } from "../../file-error";
import { scratchBeside } from "../../output-file";

/** Standard output, held in a scratch file until the run has succeeded, so that a refusal prints nothing there. */
export class HeldOutput {
  private readonly path = scratchBeside(join(tmpdir(), "cadangan"));
  private descriptor: number | undefined;

  write(data: Uint8Array): void {
    try {
      writeFileSync((this.descriptor ??= openSync(this.path, "wx", 0o600)), data);
    } catch (error) {
      throw fileError(this.path, error, "writing");
    }
  }

  async print(): Promise<void> {
    if (this.descriptor === undefined) return;
    closeSync(this.descriptor);
    await pipeline(createReadStream(this.path), process.stdout, { end: false });
  }
}
