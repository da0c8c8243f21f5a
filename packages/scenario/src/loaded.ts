import type { Text, Warning } from "@cadangan/core";

/** Gives the bytes of a file that a scenario names. */
export type FileReader = (path: string) => Uint8Array | Promise<Uint8Array>;

/** Input whose table files have been replaced by their rates. */
export interface Loaded<T> {
  readonly loaded: T;
  /** What was read from each file. */
  readonly readings: readonly Text[];
  readonly warnings: readonly Warning[];
}
