import type { Language, Text } from "@cadangan/core";

/** A flag as commander writes it, its help, and whether it may be repeated. */
export type Flag = readonly [flags: string, help: Text, repeats?: "repeats"];

/** The flags given, by their camel-case names. */
export type Flags = Readonly<Record<string, string | undefined>>;

/** What a command runs with. */
export interface Invocation {
  readonly argument: string | undefined;
  readonly flags: Flags;
  /** The flags that may be repeated. */
  readonly lists: Readonly<Record<string, string[] | undefined>>;
  readonly language: Language;
}

/** A command's interface. Its code is loaded only when it runs. */
export interface CommandSpec {
  readonly name: string;
  readonly summary: Text;
  readonly argument?: readonly [name: string, help: Text];
  readonly flags: readonly Flag[];
  readonly examples: readonly string[];
  load(): Promise<{ run(invocation: Invocation): Promise<void> }>;
}

/** A flag's number. Anything else is passed on as typed, for the library to refuse with its value. */
export function numberFlag(text: string | undefined): number | undefined {
  return text !== undefined && /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? Number(text) : (text as undefined);
}
