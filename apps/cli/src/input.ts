import { closeSync, existsSync, fstatSync, openSync, readSync, statSync, type BigIntStats } from "node:fs";
import { dirname, resolve } from "node:path";
import { limits } from "@cadangan/core";
import { joinBytes } from "@cadangan/files/values";
import type { FileReader } from "@cadangan/scenario";
import { fileError } from "./file-error";

const PIECE = 1 << 18;
// NTFS's file ids have 64 bits, and neighbouring ones would be equal as doubles.
const opened: BigIntStats[] = [];

/** Some network drives give every file the id 0. There, size and time must tell them apart. */
export const isSameFile = (a: BigIntStats, b: BigIntStats | undefined): boolean =>
  a.dev === b?.dev && a.ino === b.ino && (a.ino !== 0n || (a.size === b.size && a.mtimeNs === b.mtimeNs));

/** Whether a path leads, by any link or spelling, to a file that this run has read. */
export function isInput(path: string): boolean {
  const target = statSync(path, { throwIfNoEntry: false, bigint: true });
  return opened.some((input) => input.isFile() && isSameFile(input, target));
}

/** A file, or standard input for `-`, piece by piece. `size` is 0 for a pipe. */
export function openInput(path: string): { size: number; pieces: AsyncGenerator<Uint8Array> } {
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor, { bigint: true });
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
    return { size: Number(stats.size), pieces: pieces() };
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
    // A scenario written on Windows may be opened anywhere.
    readInput(
      existsSync(resolve(dirname(path), file))
        ? resolve(dirname(path), file)
        : resolve(dirname(path), file.replaceAll("\\", "/")),
    );
