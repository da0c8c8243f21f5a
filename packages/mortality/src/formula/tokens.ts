import { CadanganError, inEachLanguage, limits, quote, suggest, type Text } from "@cadangan/core";
import { FUNCTIONS, spelt, type Operator, type Tree } from "./tree";

/** One piece of a formula, and the index of its first character. */
export type Token = { readonly at: number; readonly text: string } & (
  | { readonly kind: "value"; readonly tree: Tree }
  | { readonly kind: "superscript"; readonly tree: Tree }
  | { readonly kind: "function"; readonly name: (typeof FUNCTIONS)[number] }
  | { readonly kind: "operator"; readonly operator: Operator }
  | { readonly kind: "open" | "close" }
);

/** A refusal that shows the formula with a mark before the character at fault. */
export function faultAt(formula: string, at: number, problem: Text, cure: Text): CadanganError {
  const before = `${at > 30 ? "…" : ""}${formula.slice(Math.max(0, at - 30), at)}`;
  const marked = `${before}▶${formula.slice(at, at + 20)}${formula.length > at + 20 ? "…" : ""}`
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, " ")
    .trim();
  const place = { en: "at character", id: "pada karakter ke" };
  return new CadanganError({
    code: "bad-formula",
    value: formula,
    problem: inEachLanguage((language) => `${problem[language]} ${place[language]} ${at + 1}: "${marked}".`),
    cure,
  });
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const OPERATORS: readonly (readonly [Operator, RegExp])[] = [
  ["^", /^(\^|\*\*)$/],
  ["*", /^[*×·⋅∗]$/],
  ["/", /^[/÷]$/],
  ["-", /^[-−–]$/],
  ["+", /^\+$/],
];
// A Greek letter is a whole name, so θx is a product.
const PIECE =
  /(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:[eE][-+−]?\d+)?|[A-Za-z]\w*|[\p{Script=Greek}µ](?:_?\d+)?|⁻?[⁰¹²³⁴-⁹]+|\*\*|\S/gu;
const CONSTANTS = ["e", "pi"];

function numberAt(formula: string, at: number, text: string): Tree {
  const value = Number(text.replace(",", ".").replace("−", "-"));
  if (/^[1-9]\d{0,2},\d{3}$/.test(text) || /^[1-9]\d{0,2}\.\d00$/.test(text)) {
    const [small, large] = [value, text.replace(/[.,]/, "")];
    throw faultAt(
      formula,
      at,
      { en: `${text} can be read in two ways`, id: `${text} dapat dibaca dengan dua cara` },
      { en: `Write ${small} or ${large}.`, id: `Tulis ${small} atau ${large}.` },
    );
  }
  if (Number.isFinite(value)) return { kind: "number", value };
  throw faultAt(
    formula,
    at,
    { en: "A number is too large", id: "Ada angka yang terlalu besar" },
    { en: "Keep it below 1e308.", id: "Gunakan angka di bawah 1e308." },
  );
}

/** Bc as B and c, if both halves are known. */
function asProduct(name: string, known: readonly string[]): string | undefined {
  const first = known.find((one) => name.startsWith(one) && known.includes(name.slice(one.length)));
  return first && `${first}*${name.slice(first.length)}`;
}

function unknownName(formula: string, at: number, text: string, known: readonly string[]): CadanganError {
  const product = asProduct(text, known);
  const choices = suggest(text, [...known, ...FUNCTIONS]);
  const cure: Text = /^log/i.test(text)
    ? {
        en: "Write ln(…) for the natural logarithm, or ln(…)/ln(10) for base 10.",
        id: "Tulis ln(…) untuk logaritma natural, atau ln(…)/ln(10) untuk basis 10.",
      }
    : product
      ? { en: `For a product, write ${product}.`, id: `Untuk perkalian, tulis ${product}.` }
      : {
          en: `If it is a parameter, give its value. ${choices.en}`,
          id: `Jika itu parameter, berikan nilainya. ${choices.id}`,
        };
  return faultAt(
    formula,
    at,
    { en: `${quote(text)} is an unknown name`, id: `Nama ${quote(text)} tidak dikenal` },
    cure,
  );
}

/** People copy the left-hand side too, or Excel's leading =. */
const startOf = (formula: string): number => /^\s*(?:(?:s|mu|μ|µ) ?(?:\(x\)|_?x))?\s*=/i.exec(formula)?.[0].length ?? 0;

/** The names in a formula that need a value, even if it is only half typed. */
export function formulaParameters(formula: string): string[] {
  const names = (formula.slice(startOf(formula), limits.formula).match(PIECE) ?? []).map(spelt);
  const isParameter = (name: string): boolean =>
    /^[A-Za-z]/.test(name) && !["x", "omega", ...CONSTANTS].includes(name) && !/^(exp|ln|sqrt|log.*)$/i.test(name);
  return [...new Set(names.filter(isParameter))];
}

/** A formula's pieces. `parameters` are the names that it may use, with Greek letters spelt out. */
export function tokensOf(formula: string, parameters: readonly string[]): Token[] {
  const start = startOf(formula);
  return [...formula.slice(start).matchAll(PIECE)].map(({ 0: text, index }): Token => {
    const at = start + index;
    const [operator] = OPERATORS.find(([, pattern]) => pattern.test(text)) ?? [];
    if (operator) return { at, text, kind: "operator", operator };
    if (/^[()[\]{}]$/.test(text)) return { at, text, kind: "([{".includes(text) ? "open" : "close" };
    if (/^\.?\d/.test(text)) return { at, text, kind: "value", tree: numberAt(formula, at, text) };
    if (SUPERSCRIPTS.includes(text.at(-1)!)) {
      const value = Number([...text.replace("⁻", "")].map((digit) => SUPERSCRIPTS.indexOf(digit)).join(""));
      const power: Tree = { kind: "number", value };
      return { at, text, kind: "superscript", tree: text[0] === "⁻" ? { kind: "minus", of: power } : power };
    }
    const name = spelt(text);
    if (name === "x") return { at, text, kind: "value", tree: { kind: "x" } };
    if ([...parameters, ...CONSTANTS].includes(name)) return { at, text, kind: "value", tree: { kind: "name", name } };
    const called = text === "√" ? "sqrt" : FUNCTIONS.find((one) => one === name.toLowerCase());
    if (called) return { at, text, kind: "function", name: called };
    if (/^[A-Za-z]/.test(name)) throw unknownName(formula, at, text, ["x", ...parameters]);
    throw faultAt(
      formula,
      at,
      { en: `${quote(text)} is not allowed`, id: `${quote(text)} tidak diperbolehkan` },
      {
        en: "A formula holds numbers, x, parameters, + - * / ^, brackets, exp, ln and sqrt.",
        id: "Rumus hanya memuat angka, x, parameter, + - * / ^, tanda kurung, exp, ln, dan sqrt.",
      },
    );
  });
}
