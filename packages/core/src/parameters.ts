import type { Text } from "./text";

/** One setting of a law, an interest model or a method. The scenario schema and the web form are built from these. */
export type Parameter = {
  readonly label: Text;
  readonly optional?: boolean;
  /** Optional only because another can stand in for it. A form starts with this one filled in. */
  readonly usual?: boolean;
} & (
  | { readonly kind: "number" | "rate" | "money"; readonly example: number }
  | { readonly kind: "rates"; readonly example: readonly number[] }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  | { readonly kind: "flag" }
);

/** A named, configurable thing that a scenario can ask for: a law, an interest model or a method. */
export interface Definition<Made> {
  /** As written in a scenario. */
  readonly name: string;
  readonly title: Text;
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** Checks the settings, which are keyed as in `parameters`. */
  create(settings: object): Made;
}
