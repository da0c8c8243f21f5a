import { partsOf, type Tree } from "./tree";

export type OfAge = (x: number) => number;
export type Values = ReadonlyMap<string, number>;

const isFixed = (tree: Tree): boolean => !partsOf(tree).some(({ kind }) => kind === "x");
const isOne = (tree: Tree): boolean => tree.kind === "number" && tree.value === 1;

/** u, for a part that is exp(u) or e^u. */
function exponentOf(tree: Tree, values: Values): OfAge | undefined {
  if (tree.kind === "exp") return valueOf(tree.of, values);
  const isE = tree.kind === "^" && tree.left.kind === "name" && tree.left.name === "e" && !values.has("e");
  return isE ? valueOf(tree.right, values) : undefined;
}

function unfolded(tree: Tree, values: Values): OfAge {
  if (tree.kind === "x") return (x) => x;
  if (tree.kind === "number") return () => tree.value;
  if (tree.kind === "name") return () => values.get(tree.name) ?? (tree.name === "e" ? Math.E : Math.PI);
  if ("of" in tree) {
    const of = valueOf(tree.of, values);
    if (tree.kind === "minus") return (x) => -of(x);
    const apply = { exp: Math.exp, ln: Math.log, sqrt: Math.sqrt }[tree.kind];
    return (x) => apply(of(x));
  }
  // 1 − exp(u) loses its digits for a small u.
  const small = tree.kind === "-" && isOne(tree.left) && exponentOf(tree.right, values);
  if (small) return (x) => -Math.expm1(small(x));
  const [a, b] = [valueOf(tree.left, values), valueOf(tree.right, values)];
  const growth = tree.kind === "^" && isFixed(tree.left) && !isFixed(tree.right) ? Math.log(a(0)) : NaN;
  if (Number.isFinite(growth)) return (x) => Math.exp(growth * b(x));
  return {
    "+": (x: number) => a(x) + b(x),
    "-": (x: number) => a(x) - b(x),
    "*": (x: number) => a(x) * b(x),
    "/": (x: number) => a(x) / b(x),
    "^": (x: number) => a(x) ** b(x),
  }[tree.kind];
}

/** A formula as a function of age. Parts without x are worked once. */
export function valueOf(tree: Tree, values: Values): OfAge {
  const at = unfolded(tree, values);
  if (!isFixed(tree)) return at;
  const fixed = at(0);
  return () => fixed;
}

/** NaN wherever a factor is negative. */
function logByParts(tree: Tree, values: Values): OfAge {
  if (tree.kind === "exp") return valueOf(tree.of, values);
  if (tree.kind === "*" || tree.kind === "/" || tree.kind === "^") {
    const a = logByParts(tree.left, values);
    const b = (tree.kind === "^" ? valueOf : logByParts)(tree.right, values);
    return tree.kind === "*" ? (x) => a(x) + b(x) : tree.kind === "/" ? (x) => a(x) - b(x) : (x) => a(x) * b(x);
  }
  const whole = valueOf(tree, values);
  const fixed = isFixed(tree) ? Math.log(whole(0)) : undefined;
  return fixed === undefined ? (x) => Math.log(whole(x)) : () => fixed;
}

/** ln of a formula, taken factor by factor so that it outlasts the underflow of S at great ages. */
export function logOf(tree: Tree, values: Values): OfAge {
  const [byParts, whole] = [logByParts(tree, values), valueOf(tree, values)];
  return (x) => {
    const log = byParts(x);
    return Number.isNaN(log) ? Math.log(whole(x)) : log;
  };
}
