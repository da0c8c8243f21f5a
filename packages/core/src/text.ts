/** A language that every message is written in. */
export type Language = "en" | "id";

/** Words that a user reads. Leaving a language out fails the type check. */
export type Text = Readonly<Record<Language, string>>;

/** Builds a text from parts that already exist in each language. */
export function inEachLanguage(write: (language: Language) => string): Text {
  return { en: write("en"), id: write("id") };
}
