import { CadanganError, inEachLanguage, warning, type Language, type Text, type Warning } from "@cadangan/core";
import type { AdjustmentsInput, Basis, MortalityInput, Scenario } from "./types";

/** Gives the bytes of a file that a scenario names. */
export type FileReader = (path: string) => Uint8Array | Promise<Uint8Array>;

/** Input whose table files have been replaced by their rates. */
export interface Loaded<T> {
  readonly loaded: T;
  /** What was read from each file. */
  readonly readings: readonly Text[];
  readonly warnings: readonly Warning[];
}

/** Reads the table that `mortality` names, if it names a file. The table's `source` says what was read, in `language`. */
export async function loadTable(
  mortality: MortalityInput,
  read: FileReader,
  language: Language = "en",
): Promise<Loaded<MortalityInput>> {
  if (typeof mortality === "string" || "law" in mortality || !("file" in mortality))
    return { loaded: mortality, readings: [], warnings: [] };
  const { file } = mortality;
  // The readers are heavy, and most scenarios need none.
  const [{ openDataFile, readTable }, bytes] = await Promise.all([import("@cadangan/files"), read(file)]);
  const named = (text: Text): Text => inEachLanguage((one) => `${file}: ${text[one]}`);
  try {
    const { table, summary, warnings } = readTable(await openDataFile(bytes), mortality);
    const { multiplier, ageShift, fractionalAges }: AdjustmentsInput = mortality;
    return {
      loaded: {
        name: file.replace(/.*[\\/]/, ""),
        source: summary[language],
        ...table,
        multiplier,
        ageShift,
        fractionalAges,
      },
      readings: [named(summary)],
      warnings: warnings.map(({ code, text }) => warning(code, named(text))),
    };
  } catch (error) {
    throw error instanceof CadanganError ? new CadanganError({ ...error, field: error.field ?? file }) : error;
  }
}

/** Replaces each `{ file }` of a checked scenario or basis by the rates in that file, so that it stands alone. */
export async function loadTables<T extends Scenario | Basis>(
  input: T,
  read: FileReader,
  language: Language = "en",
): Promise<Loaded<T>> {
  const named =
    "lives" in input ? input.lives.map(({ mortality }) => mortality) : [input.mortality.male, input.mortality.female];
  const known = new Map<string, Loaded<MortalityInput>>();
  const tables: MortalityInput[] = [];
  for (const mortality of named) {
    const key = JSON.stringify(mortality);
    if (!known.has(key)) known.set(key, await loadTable(mortality, read, language));
    tables.push(known.get(key)!.loaded);
  }
  const replaced =
    "lives" in input
      ? { lives: input.lives.map((one, k) => ({ ...one, mortality: tables[k] })) }
      : { mortality: { male: tables[0], female: tables[1] } };
  const all = [...known.values()];
  return {
    loaded: { ...input, ...replaced },
    readings: all.flatMap(({ readings }) => readings),
    warnings: all.flatMap(({ warnings }) => warnings),
  };
}
