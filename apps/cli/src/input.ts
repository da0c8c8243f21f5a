import { closeSync, fstatSync, openSync, readSync, statSync, type Stats } from "node:fs";
import { dirname, resolve } from "node:path";
import { limits } from "@cadangan/core";
import { joinBytes } from "@cadangan/files/values";
import type { FileReader } from "@cadangan/scenario";
import { fileError } from "./file-error";

const PIECE = 1 << 18;
const opened: Stats[] = [];

/** Whether a path leads, by any link or spelling, to a file that this run has read. */
export function isInput(path: string): boolean {
  const target = statSync(path, { throwIfNoEntry: false });
  return opened.some((input) => input.isFile() && input.dev === target?.dev && input.ino === target.ino);
}

/** A file, or standard input for `-`, piece by piece. `size` is 0 for a pipe. */
export function openInput(path: string): { size: number; pieces: AsyncGenerator<Uint8Array> } {
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor);
    opened.push(stats);
    const pieces = async function* (): AsyncGenerator<Uint8Array> {
      try {
        if (path === "-") return yield* process.stdin;
        for (let buffer, length; (length = readSync(descriptor, (buffer = Buffer.allocUnsafe(PIECE)))) > 0;)
          yield buffer.subarray(0, length);
        closeSync(descriptor);
      } catch (error) {
        throw fileError(path, error);
      }
    };
    return { size: stats.size, pieces: pieces() };
  } catch (error) {
    throw fileError(path, error);
  }
}

/** A whole file. It stops just past `limit`, which is enough for the reader to refuse it. */
export async function readInput(path: string, limit: number = limits.dataFileBytes): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of openInput(path).pieces) if ((pieces.push(piece), (length += piece.length)) > limit) break;
  return joinBytes(pieces);
}

/** Reads the files that a scenario names, from its own folder. */
export const filesBeside =
  (path: string): FileReader =>
  (file) =>
    readInput(resolve(dirname(path), file));
