import {
  closeSync,
  copyFileSync,
  fchmodSync,
  fsyncSync,
  linkSync,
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

/** A hidden name beside a file, which is removed when the run ends. */
export function scratchBeside(target: string): string {
  const path = join(dirname(target), `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`);
  process.once("exit", () => rmSync(path, { force: true }));
  return path;
}

/** On Windows a virus scanner or a sync client holds a new file for a moment. */
export function patiently(work: () => void, platform = process.platform): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      return work();
    } catch (error) {
      const isHeld = ["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "");
      if (platform !== "win32" || !isHeld || wait > 700) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

/** Windows and macOS take names that differ only in case for one file. */
export const placeKey = (path: string, platform = process.platform): string =>
  platform === "win32" || platform === "darwin" ? path.toLowerCase() : path;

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
      this.draft = existing && !existing.isFile() ? undefined : scratchBeside(this.target);
      this.descriptor = openSync(this.draft ?? path, this.draft ? "wx" : "w");
      if (this.draft && existing) fchmodSync(this.descriptor, existing.mode);
    } catch (error) {
      throw fileError(path, error, "writing");
    }
  }

  write(data: string | Uint8Array): void {
    this.attempt(() => writeFileSync(this.descriptor, data));
  }

  /** Puts files in place, all of them or none: if one cannot be replaced, those before it get their earlier contents back. */
  static publish(...files: OutputFile[]): void {
    for (const file of files) {
      file.attempt(() => {
        if (file.draft) fsyncSync(file.descriptor);
        closeSync(file.descriptor);
      });
    }
    const undo: (() => void)[] = [];
    try {
      for (const file of files.filter(({ draft }) => draft)) {
        file.attempt(() => {
          const earlier = file === files.at(-1) ? undefined : file.keepEarlier();
          patiently(() => renameSync(file.draft!, file.target));
          undo.unshift(() => (earlier ? renameSync(earlier, file.target) : rmSync(file.target)));
        });
      }
    } catch (error) {
      for (const step of undo) step();
      throw error;
    }
  }

  private keepEarlier(): string | undefined {
    if (!statSync(this.target, { throwIfNoEntry: false })) return undefined;
    const kept = scratchBeside(this.target);
    try {
      linkSync(this.target, kept);
    } catch {
      // Memory sticks and some network drives have no links.
      copyFileSync(this.target, kept);
    }
    return kept;
  }

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      throw fileError(this.path, error, "writing");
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
