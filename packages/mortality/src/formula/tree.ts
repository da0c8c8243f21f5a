export const FUNCTIONS = ["exp", "ln", "sqrt"] as const;

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A formula in x. It is data: nothing in it is ever run. */
export type Tree =
  | { readonly kind: "x" }
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: (typeof FUNCTIONS)[number] | "minus"; readonly of: Tree }
  | { readonly kind: Operator; readonly left: Tree; readonly right: Tree };

/** The parts of a tree, itself included. */
export const partsOf = (tree: Tree): Tree[] => [
  tree,
  ...("of" in tree ? partsOf(tree.of) : "left" in tree ? [...partsOf(tree.left), ...partsOf(tree.right)] : []),
];

export const namesIn = (tree: Tree): string[] =>
  partsOf(tree).flatMap((part) => (part.kind === "name" ? part.name : []));

const LOWER =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";

/** Names by letter. Unicode holds α to ω in order, with both sigmas; µ, ϑ, ϕ and ϵ stand elsewhere. */
export const GREEK: ReadonlyMap<string, string> = new Map([
  ...LOWER.split(" ").map((name, k) => [String.fromCharCode(0x3b1 + k), name] as const),
  ...Object.entries({ µ: "mu", ϑ: "theta", ϕ: "phi", ϵ: "epsilon" }),
]);

/** θ and theta are one name. */
export const spelt = (name: string): string => name.replace(/[^\0-\x7f]/g, (letter) => GREEK.get(letter) ?? letter);
