import type { Step } from "../document";

/** A step as the lines of an `aligned` environment, one for each equals sign. */
export function alignedStep({ name, formula, numbers, result }: Step): string {
  const sides = [formula, numbers, result].filter((side) => side !== undefined);
  return sides.length === 0
    ? name
    : `\\begin{aligned}\n${name} ${sides.map((side) => `&= ${side}`).join(" \\\\\n")}\n\\end{aligned}`;
}
