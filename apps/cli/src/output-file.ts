import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { CadanganError } from "@cadangan/core";
import { fileError } from "./file-error";
import { isInput } from "./input";

/** A file that appears whole or not at all: it is written beside its place, and renamed when it is complete. */
export class OutputFile {
  /** The path with its links followed. */
  readonly target: string;
  private readonly draft: string | undefined;
  private readonly descriptor: number;

  constructor(readonly path: string) {
    try {
      if (isInput(path)) throw overwritesInput(path);
      const existing = statSync(path, { throwIfNoEntry: false });
      this.target = existing?.isFile() ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
      // A device or a pipe cannot be replaced, only written to.
      this.draft =
        existing && !existing.isFile()
          ? undefined
          : join(dirname(this.target), `.${basename(this.target)}.${Math.random().toString(36).slice(2)}.tmp`);
      this.descriptor = openSync(this.draft ?? path, this.draft ? "wx" : "w");
      if (this.draft) process.once("exit", () => rmSync(this.draft!, { force: true }));
      if (this.draft && existing) fchmodSync(this.descriptor, existing.mode);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  write(data: string | Uint8Array): void {
    this.attempt(() => writeFileSync(this.descriptor, data));
  }

  /** Puts files in place, once every one of them is safely on disk. */
  static publish(...files: OutputFile[]): void {
    for (const file of files) {
      file.attempt(() => {
        if (file.draft) fsyncSync(file.descriptor);
        closeSync(file.descriptor);
      });
    }
    for (const file of files) file.attempt(() => file.draft && renameSync(file.draft, file.target));
  }

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      throw fileError(this.path, error);
    }
  }
}

export function overwritesInput(path: string): CadanganError {
  return new CadanganError({
    code: "overwrites-input",
    field: path,
    value: path,
    problem: {
      en: "This run already uses that file, and writing to it would destroy it.",
      id: "Berkas itu sudah dipakai dalam perintah ini, dan menulisinya akan merusaknya.",
    },
    cure: { en: "Give the output another name.", id: "Beri nama lain untuk keluarannya." },
  });
}
