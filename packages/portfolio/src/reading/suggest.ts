import { contractTypes } from "@cadangan/contracts";
import { formatNumber, type Language } from "@cadangan/core";
import { columnLetters } from "@cadangan/files/values";
import { formatVersion, type ExtractColumn } from "@cadangan/scenario";
import { inYaml, lacking } from "./columns";
import { codesIn, MOST_CODES, placesIn, surveyBook, type BookSurvey } from "./survey";
import { suspectOf } from "./suspects";
import { productOf } from "./vocabulary";

/** A column with no more values than this may hold codes, so they are all shown. */
const FEW_CODES = 40;
/** It is no valid value of any key, so a basis that still holds it is refused there. */
const BLANK = "FILL-IN";

/** The lines of a draft, in one language. */
class Draft {
  private readonly places: ReadonlyMap<ExtractColumn, number>;
  private readonly doubtful: ReadonlyMap<ExtractColumn, number[]>;

  constructor(
    private readonly book: BookSurvey,
    private readonly language: Language,
  ) {
    ({ places: this.places, doubtful: this.doubtful } = placesIn(book));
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
    const lists = codesIn(this.book, this.places).flatMap(({ column, choices, codes }) => {
      const lines = codes
        .slice(0, FEW_CODES)
        .map(
          ({ code, count, meaning }) =>
            `      ${inYaml(code)}: ${meaning ?? BLANK} # ${this.rows(count)}${meaning ? "" : `: ${choices.join(", ")}`}`,
        );
      return column === "product" ? [] : [`    ${column}:`, ...lines];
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
  return new Draft(await surveyBook(source, { sheet }), language).text();
}
