import { CadanganError } from "@cadangan/core";
import { openDataFile, type DataFile } from "@cadangan/files";
import { useState } from "preact/hooks";
import { bytesOf } from "../files";

/** A file or pasted cells, and the answers given so far about how to read it. */
export interface Source {
  readonly name: string;
  /** Throws the refusal of a file that could not be opened. */
  file(): Uint8Array | DataFile;
  readonly choice: Readonly<Record<string, string | undefined>>;
}

export interface SourceState {
  readonly source: Source | undefined;
  readonly pasted: string;
  openFile(files: File[]): void;
  paste(text: string, name: string): void;
  choose(option: string, value: string): void;
  chooseAgain(): void;
  clear(): void;
}

async function opening(file: File): Promise<Source["file"]> {
  try {
    const opened = await openDataFile(await bytesOf(file));
    return () => opened;
  } catch (error) {
    if (!(error instanceof CadanganError)) throw error;
    return () => {
      throw error;
    };
  }
}

export function useSource(): SourceState {
  const [{ source, pasted }, set] = useState<{ source?: Source; pasted: string }>({ pasted: "" });
  const withChoice = (choice: Source["choice"]): void => set({ pasted, source: source && { ...source, choice } });
  return {
    source,
    pasted,
    openFile: ([file]) =>
      void opening(file!).then((opened) => set({ pasted: "", source: { name: file!.name, file: opened, choice: {} } })),
    paste: (text, name) =>
      set({
        pasted: text,
        source: text.trim() ? { name, file: () => new TextEncoder().encode(text), choice: {} } : undefined,
      }),
    choose: (option, value) => withChoice({ ...source?.choice, [option]: value || undefined }),
    chooseAgain: () => withChoice({}),
    clear: () => set({ pasted: "" }),
  };
}
