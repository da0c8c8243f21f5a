import { useState } from "preact/hooks";
import { bytesOf } from "../files";

/** A file or pasted cells, and the answers given so far about how to read it. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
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

export function useSource(): SourceState {
  const [{ source, pasted }, set] = useState<{ source?: Source; pasted: string }>({ pasted: "" });
  const withChoice = (choice: Source["choice"]): void => set({ pasted, source: source && { ...source, choice } });
  return {
    source,
    pasted,
    openFile: ([file]) =>
      void bytesOf(file!).then((bytes) => set({ pasted: "", source: { name: file!.name, bytes, choice: {} } })),
    paste: (text, name) =>
      set({
        pasted: text,
        source: text.trim() ? { name, bytes: new TextEncoder().encode(text), choice: {} } : undefined,
      }),
    choose: (option, value) => withChoice({ ...source?.choice, [option]: value || undefined }),
    chooseAgain: () => withChoice({}),
    clear: () => set({ pasted: "" }),
  };
}
