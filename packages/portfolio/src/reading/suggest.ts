import { contractTypes } from "@cadangan/contracts";
import { formatNumber, type Language } from "@cadangan/core";
import { rowsOf } from "@cadangan/files";
import { columnLetters, tidy } from "@cadangan/files/values";
import { formatVersion, type ExtractColumn } from "@cadangan/scenario";
import { candidatesIn, inYaml, lacking } from "./columns";
import { kept } from "./field";
import { findBook } from "./find-book";
import { COLUMN_NAMES } from "./headings";
import { CODED } from "./meanings";
import { suspectOf } from "./suspects";
import { livesOf, productOf, standingOf } from "./vocabulary";

const MOST_CODES = 2000;
/** A column with no more values than this may hold codes, so they are all shown. */
const FEW_CODES = 40;
/** It is no valid value of any key, so a basis that still holds it is refused there. */
const BLANK = "FILL-IN";

interface Survey {
  readonly headings: readonly string[];
  readonly rows: number;
  /** By column: the rows that hold each value, up to `MOST_CODES` values. */
  readonly counts: readonly Map<string, number>[];
}

async function survey(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  sheet: string | number | undefined,
): Promise<Survey> {
  const { headings, batches } = await findBook(source, sheet, {});
  const counts = headings.map(() => new Map<string, number>());
  let rows = 0;
  for await (const batch of batches) {
    for (const { cells } of rowsOf(batch)) {
      if (cells.some((cell) => cell !== "")) rows++;
      cells.forEach((cell, k) => {
        const seen = counts[k];
        if (!seen || seen.size > MOST_CODES) return;
        const text = seen.has(cell as string) ? (cell as string) : tidy(cell);
        if (text !== "") seen.set(seen.has(text) ? text : kept(text), (seen.get(text) ?? 0) + 1);
      });
    }
  }
  return { headings, rows, counts };
}

/** The lines of a draft, in one language. */
class Draft {
  private readonly places = new Map<ExtractColumn, number>();
  private readonly doubtful = new Map<ExtractColumn, number[]>();

  constructor(
    private readonly book: Survey,
    private readonly language: Language,
  ) {
    const candidates = candidatesIn(book.headings, new Set());
    for (const name of COLUMN_NAMES) {
      const [best = []] = candidates(name);
      if (best.length === 1) this.places.set(name, best[0]!);
      else if (best.length > 1) this.doubtful.set(name, best);
    }
    const status = this.places.get("status");
    const ofLives = this.codesOf(status).some(([code]) => livesOf(code) && !standingOf(code));
    if (status !== undefined && !ofLives && !this.places.has("policy_status") && this.codesOf(status).length > 0) {
      this.places.set("policy_status", status);
      this.places.delete("status");
    }
  }

  private say(en: string, id: string): string {
    return this.language === "en" ? en : id;
  }

  private codesOf(place: number | undefined): [string, number][] {
    return [...(this.book.counts[place ?? -1] ?? [])].sort(([, a], [, b]) => b - a);
  }

  private rows(count: number): string {
    return `${formatNumber(count, this.language)} ${this.say(count === 1 ? "row" : "rows", "baris")}`;
  }

  /** A column's heading, or its letter where that would not tell it from another. */
  private named(place: number): string {
    const heading = this.book.headings[place]!;
    return heading && this.book.headings.filter((one) => one === heading).length === 1
      ? inYaml(heading)
      : columnLetters(place);
  }

  private sample(place: number, most = 3): string {
    const codes = this.codesOf(place);
    const shown =
      codes.length <= most
        ? codes.map(([code, count]) => `${inYaml(code.slice(0, 40))} (${count})`)
        : [...codes.slice(0, 3).map(([code]) => inYaml(code.slice(0, 40))), "…"];
    return shown.join(", ") || this.say("empty", "kosong");
  }

  columns(): string[] {
    const { places, doubtful } = this;
    const has = (name: ExtractColumn): boolean => places.has(name) || doubtful.has(name);
    const missing = lacking(has).filter(([name]) => name !== "product" || this.spare().length > 0);
    const orDefault = this.say(
      "its heading; or move this line to defaults, with a value",
      "judulnya; atau pindahkan baris ini ke defaults, dengan nilainya",
    );
    const suspects = this.spare().flatMap((place) => {
      const { what, columns = [] } = suspectOf(this.book.headings[place]!) ?? {};
      const check = this.say(
        `CHECK: looks like ${what?.en}; remove the # to use it`,
        `PERIKSA: tampaknya ${what?.id}; hapus # untuk memakainya`,
      );
      return columns.filter((name) => !has(name)).map((name) => `    # ${name}: ${this.named(place)} # ${check}`);
    });
    const termless = !has("term") && !has("maturity_date");
    return [
      `  columns: # ${this.say("ours: their heading", "kolom kami: judul pada berkas")}`,
      ...[...places].map(([name, place]) => `    ${name}: ${this.named(place)} # ${this.sample(place)}`),
      ...[...doubtful].map(
        ([name, all]) =>
          `    ${name}: ${BLANK} # ${all.map((place) => this.named(place)).join(this.say(" or ", " atau "))}`,
      ),
      ...missing.map(
        ([name, other]) =>
          `    ${name}: ${BLANK} # ${orDefault}${other ? `; ${this.say("or give", "atau berikan")} ${other}` : ""}`,
      ),
      ...(termless
        ? [
            `    # term: ${BLANK} # ${this.say("CHECK: none was found; or give each product its term", "PERIKSA: tidak ditemukan; atau beri tiap produk term")}`,
          ]
        : []),
      ...suspects,
      ...(has("product") || this.spare().length > 0
        ? []
        : ["  defaults:", `    product: ${BLANK} # ${contractTypes.join(", ")}`]),
    ];
  }

  values(): string[] {
    const lists = (Object.keys(CODED) as (keyof typeof CODED)[]).flatMap((name) => {
      const { own, choices } = CODED[name];
      const all = [name, ...(name === "sex" ? (["sex2"] as const) : [])].flatMap((one) =>
        this.codesOf(this.places.get(one)),
      );
      const counts = new Map<string, number>();
      for (const [code, count] of all) counts.set(code, count + (counts.get(code) ?? 0));
      // P is pria beside W, and otherwise perempuan.
      const p = all.some(([code]) => /^w$/i.test(code)) ? "male" : "female";
      const lines = [...counts].slice(0, FEW_CODES).map(([code, count]) => {
        const meaning = own(code, p);
        return `      ${inYaml(code)}: ${meaning ?? BLANK} # ${this.rows(count)}${meaning ? "" : `: ${choices.join(", ")}`}`;
      });
      return lines.length > 0 ? [`    ${name}:`, ...lines] : [];
    });
    return lists.length > 0
      ? [`  values: # ${this.say("their code: its meaning", "kode pada berkas: artinya")}`, ...lists]
      : [];
  }

  private spare(): number[] {
    const taken = new Set([...this.places.values(), ...[...this.doubtful.values()].flat()]);
    return this.book.counts.flatMap(({ size }, place) =>
      taken.has(place) || (size === 0 && !this.book.headings[place]) ? [] : [place],
    );
  }

  unused(): string[] {
    const lines = this.spare().map((place) => `  #   ${this.named(place)}: ${this.sample(place, FEW_CODES)}`);
    return lines.length > 0 ? [`  # ${this.say("Not used:", "Tidak dipakai:")}`, ...lines] : [];
  }

  products(): string[] {
    const lines = this.codesOf(this.places.get("product"))
      .slice(0, MOST_CODES)
      .map(([code, count]) => {
        const type = productOf(code);
        return `  ${inYaml(code)}: { type: ${type ?? BLANK} } # ${this.rows(count)}${type ? "" : `: ${contractTypes.join(", ")}`}`;
      });
    const more = this.say(
      "each may have its own term, premiumYears, benefits, mortality, interest and methods",
      "tiap produk boleh memiliki term, premiumYears, manfaat, mortality, interest, dan methods sendiri",
    );
    return lines.length > 0 ? [`products: # ${more}`, ...lines] : [];
  }

  text(): string {
    const assumed = this.say("CHECK: only an example", "PERIKSA: hanya contoh");
    const rows = this.rows(this.book.rows);
    return [
      `# ${this.say(`A draft basis for a book of ${rows}. Fill in what is marked, and look at each CHECK.`, `Draf basis untuk portofolio berisi ${rows}. Isi yang bertanda, dan lihat setiap PERIKSA.`)}`,
      `formatVersion: ${formatVersion}`,
      `mortality: { male: tmi-2019-male, female: tmi-2019-female } # ${assumed}`,
      `interest: 5% # ${assumed}`,
      "methods: [net]",
      "extract:",
      ...this.columns(),
      ...this.values(),
      ...this.unused(),
      ...this.products(),
      "",
    ].join("\n");
  }
}

/** A commented basis for an extract, as YAML: what each heading was taken for, and each code with its count, marked where the user must fill it in. */
export async function suggestBasis(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { sheet, language = "en" }: { readonly sheet?: string | number; readonly language?: Language } = {},
): Promise<string> {
  return new Draft(await survey(source, sheet), language).text();
}
