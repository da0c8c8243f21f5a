import { CadanganError, limits, quote, type Language } from "@cadangan/core";
import { formatVersion, loadTables, readYaml, writeYaml, type Basis, type Scenario } from "@cadangan/scenario";
import { download } from "./download";

/** A file's bytes, to just past the limit, which is enough for the reader to refuse it. */
async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, limits.dataFileBytes + 1).arrayBuffer());
}

/** Opens a scenario or basis. A page cannot follow a path, so any tables that it names must be chosen along with it. */
export async function openYaml<T extends Scenario | Basis>(
  files: readonly File[],
  check: (data: unknown) => T,
  language: Language,
): Promise<T> {
  const main = files.find(({ name }) => /\.(ya?ml|json)$/i.test(name)) ?? files[0]!;
  const read = (path: string): Promise<Uint8Array> => {
    const file = files.find(({ name }) => name === path.replace(/.*[\\/]/, ""));
    if (file) return bytesOf(file);
    throw new CadanganError({
      code: "file",
      value: path,
      problem: { en: `It uses the table in ${quote(path)}.`, id: `Berkas ini memakai tabel dalam ${quote(path)}.` },
      cure: { en: "Choose both files together.", id: "Pilih kedua berkas sekaligus." },
    });
  };
  return (await loadTables(check(readYaml(await bytesOf(main))), read, language)).loaded;
}

export const saveYaml = (name: string, data: Scenario | Basis): void =>
  download(name, writeYaml({ formatVersion, ...data }));
