import { CadanganError, limits, quote, type Text } from "@cadangan/core";
import jsep from "jsep";
import { faultAt, tokensOf, type Token } from "./tokens";
import type { Operator, Tree } from "./tree";

const NO_VALUE: Text = { en: "A value is missing", id: "Ada nilai yang hilang" };
const ADD_VALUE: Text = {
  en: "Put a number, x, a parameter or a bracket there.",
  id: "Isi dengan angka, x, parameter, atau tanda kurung.",
};
const UNPAIRED: Text = { en: "A bracket has no partner", id: "Ada tanda kurung tanpa pasangan" };
const PAIR: Text = { en: "Close every bracket that is opened.", id: "Tutup setiap tanda kurung yang dibuka." };

/** What has gone before, inside one pair of brackets. */
interface Level {
  readonly opened?: Token;
  dividing?: boolean;
  /** In an exponent that has no brackets. */
  raising?: boolean;
}

/** Refuses a product without a sign that could be read in two ways, as 1/2x and e^2x can. */
function checkUnsigned(formula: string, token: Token, { dividing, raising }: Level): void {
  if (token.kind === "value" && token.tree.kind === "number")
    throw faultAt(
      formula,
      token.at,
      { en: "A sign is missing", id: "Ada tanda operasi yang hilang" },
      { en: "Put + - * / or ^ before the number.", id: "Beri + - * / atau ^ sebelum angka itu." },
    );
  if (!dividing && !raising) return;
  const [joined, apart] = raising ? ["e^(2*x)", "e^2*x"] : ["1/(2*x)", "1/2*x"];
  throw faultAt(
    formula,
    token.at,
    { en: "A product can be read in two ways", id: "Ada perkalian yang dapat dibaca dengan dua cara" },
    {
      en: `Add brackets or *, as in ${joined} or ${apart}.`,
      id: `Tambahkan kurung atau *, seperti ${joined} atau ${apart}.`,
    },
  );
}

/**
 * The formula in jsep's syntax, with token k written `tk`. jsep binds a leading minus tighter than a power, and its
 * operators are shared by the whole program, so −a is given to it as `minus ** a`, which binds as mathematics does.
 */
function inJsep(formula: string, tokens: readonly Token[]): string {
  const levels: Level[] = [{}];
  let written = "";
  let hasValue = false;
  tokens.forEach((token, k) => {
    const level = levels.at(-1)!;
    const isSign = token.kind === "operator" && "+-".includes(token.operator) && !hasValue;
    if (isSign) return void (written += token.operator === "-" ? "minus**" : "");
    const follows = token.kind === "operator" || token.kind === "close" || token.kind === "superscript";
    if (follows && !hasValue) throw faultAt(formula, token.at, NO_VALUE, ADD_VALUE);
    if (!follows && hasValue) {
      checkUnsigned(formula, token, level);
      written += "*";
    }
    hasValue = token.kind === "value" || token.kind === "close" || token.kind === "superscript";
    if (token.kind === "operator") {
      level.raising = token.operator === "^";
      if (!level.raising) level.dividing = token.operator === "/";
      written += level.raising ? "**" : token.operator;
    } else if (token.kind === "open") {
      level.raising = false;
      levels.push({ opened: token });
      written += "(";
    } else if (token.kind === "close") {
      if (!["()", "[]", "{}"].includes(`${levels.pop()!.opened?.text}${token.text}`))
        throw faultAt(formula, token.at, UNPAIRED, PAIR);
      written += ")";
    } else written += token.kind === "superscript" ? `**t${k}` : `t${k}`;
    if (token.kind === "function" && tokens[k + 1]?.kind !== "open")
      throw faultAt(
        formula,
        token.at,
        { en: `${quote(token.text)} has no brackets`, id: `${quote(token.text)} tidak diikuti tanda kurung` },
        { en: `Write ${token.name}(…).`, id: `Tulis ${token.name}(…).` },
      );
  });
  if (!hasValue) throw faultAt(formula, formula.length, NO_VALUE, ADD_VALUE);
  if (levels.length > 1) throw faultAt(formula, levels.at(-1)!.opened!.at, UNPAIRED, PAIR);
  return written;
}

/** Reads a formula in x and the named parameters. */
export function parseFormula(formula: string, parameters: readonly string[]): Tree {
  if (formula.length > limits.formula) {
    throw new CadanganError({
      code: "limit",
      value: formula.length,
      problem: { en: `The formula has ${formula.length} characters.`, id: `Rumusnya ${formula.length} karakter.` },
      cure: { en: `The limit is ${limits.formula}.`, id: `Batasnya ${limits.formula}.` },
    });
  }
  const tokens = tokensOf(formula, parameters);
  const tokenOf = (node: jsep.Expression): Token => tokens[Number((node as jsep.Identifier).name.slice(1))]!;
  const walk = (node: jsep.Expression): Tree => {
    if (node.type === "Identifier") return (tokenOf(node) as Token & { kind: "value" }).tree;
    if (node.type === "CallExpression") {
      const { callee, arguments: given } = node as jsep.CallExpression;
      return { kind: (tokenOf(callee) as Token & { kind: "function" }).name, of: walk(given[0]!) };
    }
    const { operator, left, right } = node as jsep.BinaryExpression;
    if (left.name === "minus") return { kind: "minus", of: walk(right) };
    return { kind: operator === "**" ? "^" : (operator as Operator), left: walk(left), right: walk(right) };
  };
  return walk(jsep(inJsep(formula, tokens)));
}
