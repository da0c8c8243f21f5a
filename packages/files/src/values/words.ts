/** A cell as it was saved: text, or a number from a workbook. */
export type Cell = string | number;

/** Text without invisible characters or doubled spaces, and with full-width and subscript forms made plain. */
export function tidy(cell: Cell | undefined): string {
  const text = String(cell ?? "");
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFKC").replace(/[\p{Cf}\0]/gu, "");
  return plain.replace(/\s+/g, " ").trim();
}

/** Text for matching against known words: lower case, no accents, and single spaces in place of punctuation. */
export function words(cell: Cell | undefined): string {
  return tidy(cell)
    .replace(/([a-z]{2})([A-Z][a-z]|ID\b)/g, "$1 $2")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Whether a cell is empty, or holds one of the marks that publishers use for "no value". */
export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && /^([-–—.…]*|n\.?\/?a\.?|null)$/i.test(tidy(cell));
}

/** The sex that a table or a policy is for. */
export type Sex = "male" | "female";

const MALE = /\b(males?|m[ae]n|pria|laki|lakilaki|lelaki|mannlich|maennlich|manner|maenner)\b/;
const FEMALE = /\b(females?|wom[ae]n|wanita|perempuan|weiblich|frauen)\b/;
const LETTERS: Readonly<Record<string, Sex>> = {
  m: "male",
  l: "male",
  lk: "male",
  f: "female",
  p: "female",
  w: "female",
  pr: "female",
};

/** The one sex that a phrase mentions, in English, Indonesian or German. */
export function sexMentioned(text: Cell | undefined): Sex | undefined {
  const phrase = words(text);
  const [male, female] = [MALE.test(phrase), FEMALE.test(phrase)];
  return male === female ? undefined : male ? "male" : "female";
}

/** The sex in a cell of a sex column. P is perempuan, unless `pIsPria` because the column pairs it with W for wanita. */
export function readSex(cell: Cell | undefined, pIsPria = false): Sex | undefined {
  const word = words(cell);
  return word === "p" && pIsPria ? "male" : Object.hasOwn(LETTERS, word) ? LETTERS[word] : sexMentioned(word);
}
