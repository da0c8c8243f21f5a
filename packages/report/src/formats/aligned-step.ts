import type { Step } from "../document/index";

/** About how many digits fit across a page beside the equation's name and number. */
const LINE = 62;

/** A fraction is as wide as its wider half, and a script is small. */
function widthOf(tex: string): number {
  let flat = tex.replace(/\\text\{([^}]*)\}/g, "$1").replace(/\\(left|right)/g, "");
  for (let before = ""; before !== flat;) {
    before = flat;
    flat = flat
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, top: string, bottom: string) =>
        top.length > bottom.length ? top : bottom,
      )
      .replace(/[_^]\{([^{}]*)\}/g, (_, script: string) => "0".repeat(Math.ceil(0.7 * widthOf(script))))
      .replace(/(\\(?:ddot|bar|overline|mathrm|sqrt))?(?<!\\frac|\}|[_^])\{([^{}]*)\}/g, "$2");
  }
  return flat.replace(/\\[a-zA-Z]+/g, "00").replace(/[ {}]|\\./g, "").length;
}

/** One side as lines, broken before a +, −, = or × exp that is in no bracket. */
function broken(side: string): string[] {
  const lines = [""];
  let [depth, term] = [0, ""];
  const place = (): void => {
    if (lines.at(-1) && widthOf(lines.at(-1) + term) > LINE) lines.push("");
    [lines[lines.length - 1], term] = [lines.at(-1) + term, ""];
  };
  for (const piece of side.split(/( [-+=] | \\times (?=\\exp)|[(){}[\]])/)) {
    if (depth === 0 && /^ ([-+=]|\\times) $/.test(piece)) place();
    depth += /^[({[]$/.test(piece) ? 1 : /^[)}\]]$/.test(piece) ? -1 : 0;
    term += piece;
  }
  place();
  return lines.map((line) => line.trim());
}

/** What stands to the right of a step's name, a line at a time. Each starts with its sign. */
export const stepLines = ({ formula, numbers, result }: Step): string[] =>
  [formula, numbers, result].flatMap((side) => (side === undefined ? [] : broken(`= ${side}`)));

/** A step as the lines of an `aligned` environment, one for each equals sign. */
export function alignedStep(step: Step): string {
  const lines = stepLines(step).map((line) => `&${line[0] === "=" ? "" : "\\quad {}"}${line}`);
  return lines.length === 0 ? step.name : `\\begin{aligned}\n${step.name} ${lines.join(" \\\\\n")}\n\\end{aligned}`;
}
