import { CadanganError, type Text } from "@cadangan/core";

const CAUSES: Readonly<Record<string, readonly [Text, Text]>> = {
  ENOENT: [
    { en: "There is no such file or folder.", id: "Berkas atau foldernya tidak ada." },
    { en: "Check the path.", id: "Periksa lokasinya." },
  ],
  EISDIR: [
    { en: "This is a folder.", id: "Ini sebuah folder." },
    { en: "Name a file.", id: "Sebutkan sebuah berkas." },
  ],
  ENOSPC: [
    { en: "The disk is full, so nothing was written.", id: "Cakram penuh, sehingga tidak ada yang ditulis." },
    { en: "Free some space.", id: "Kosongkan sebagian ruang." },
  ],
};

/** A failure of the file system as a refusal that names the file. Any other error is returned as it is. */
export function fileError(path: string, error: unknown): unknown {
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const [problem, cure] = CAUSES[code] ?? [
    { en: `The file cannot be used (${code}).`, id: `Berkas ini tidak dapat dipakai (${code}).` },
    {
      en: "Check the path, your permissions and the free space, and close the file in other programs.",
      id: "Periksa lokasi, izin, dan sisa ruang, lalu tutup berkas itu di program lain.",
    },
  ];
  return new CadanganError({ code: "file", field: path, value: code, problem, cure });
}

/** Runs `work`, and names the file in any refusal that names no field of its own. */
export async function inFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof CadanganError && !error.field ? new CadanganError({ ...error, field: path }) : error;
  }
}
