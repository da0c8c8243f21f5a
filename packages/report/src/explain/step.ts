import type { Step } from "../document";

/** A step whose result is shown without the brackets that an operand gets. */
export function step(label: string, name: string, sides: Pick<Step, "formula" | "numbers">, result: string): Step {
  return { kind: "step", label, name, ...sides, result: result.replace(/^\((.*)\)$/, "$1") };
}
