import { parseFormula } from "./parse";
import { GREEK, type Tree } from "./tree";

const LETTERS = new Set([...GREEK.values()].filter((name) => name !== "omicron"));

/** theta1 as θ₁. Names hold only letters, digits and _, so none can carry a command. */
function nameInTex(name: string): string {
  const [, stem = name, index] = /^([A-Za-z]+)(?:_?(\d+)|_([A-Za-z]))$/.exec(name)?.filter(Boolean) ?? [];
  const letter = LETTERS.has(stem)
    ? `\\${stem}`
    : stem.length === 1
      ? stem
      : `\\mathrm{${stem.replaceAll("_", "\\_")}}`;
  return index ? `${letter}_{${index}}` : letter;
}

function numberInTex(value: number): string {
  const [digits, power] = String(value).split("e");
  return power ? `\\left(${digits} \\times 10^{${Number(power)}}\\right)` : digits!;
}

/** How to typeset a formula. */
export interface Typesetting {
  /** TeX to stand in place of x or of a name. */
  readonly replace?: Readonly<Record<string, string>>;
  readonly number?: (value: number) => string;
}

export function treeInTex(whole: Tree, { replace = {}, number = numberInTex }: Typesetting = {}): string {
  const named = (name: string): string => (Object.hasOwn(replace, name) ? replace[name]! : nameInTex(name));
  const isSum = (tree: Tree): boolean =>
    ["+", "-", "minus"].includes(tree.kind) || (tree.kind === "x" && named("x").includes("+"));
  const within = (tex: string, needed: boolean): string => (needed ? `\\left(${tex}\\right)` : tex);
  const write = (tree: Tree): string => {
    if (tree.kind === "number") return number(tree.value);
    if (tree.kind === "x" || tree.kind === "name") return named(tree.kind === "x" ? "x" : tree.name);
    if ("of" in tree) {
      const of = write(tree.of);
      if (tree.kind === "minus") return `-${within(of, isSum(tree.of) || of[0] === "-")}`;
      return tree.kind === "sqrt" ? `\\sqrt{${of}}` : `\\${tree.kind}${within(of, true)}`;
    }
    const [left, right] = [write(tree.left), write(tree.right)];
    if (tree.kind === "/") return `\\frac{${left}}{${right}}`;
    if (tree.kind === "^")
      return `${within(left, isSum(tree.left) || "of" in tree.left || "left" in tree.left)}^{${right}}`;
    const after = within(right, right[0] === "-" || (tree.kind !== "+" && isSum(tree.right)));
    if (tree.kind !== "*") return `${left} ${tree.kind} ${after}`;
    const sign = /^(\d|\(|\\frac|\\text|\\mathrm)/.test(after) ? "\\times" : "\\,";
    return `${within(left, isSum(tree.left) && tree.left.kind !== "minus")} ${sign} ${after}`;
  };
  return write(whole);
}

/** A formula in x and the given names, as TeX. */
export const formulaInTex = (formula: string, names: readonly string[], typesetting?: Typesetting): string =>
  treeInTex(parseFormula(formula, names), typesetting);
