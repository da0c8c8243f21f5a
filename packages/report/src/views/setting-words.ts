import type { Text } from "@cadangan/core";
import { methodName, tableName } from "../document/names";
import type { Style } from "../document/style";
import { terms } from "../document/terms";

const PRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\ufffe\uffff]+/gu;

/** One value of a setting, as a reader would say it. */
export function valueWords(key: string, value: unknown, style: Style, isRate = false): string {
  const { language, say } = style;
  const choices = (terms as Readonly<Record<string, Readonly<Record<string, Text>>>>)[key];
  if (choices && Object.hasOwn(choices, String(value))) return choices[String(value)]![language];
  if (typeof value === "number") return (isRate ? style.percent(value) : style.number(value)).figure;
  if (typeof value === "boolean") return value ? say("yes", "ya") : say("no", "tidak");
  if (Array.isArray(value)) return value.map((one) => valueWords("", one, style, isRate)).join("/");
  if (typeof value === "object" && value !== null) {
    const { method, table, law, model, file, name, label, ...rest } = value as Record<string, unknown>;
    const head = label ?? name ?? method ?? table ?? law ?? model ?? file;
    const settings = Object.entries(label || name ? {} : rest).map(
      ([field, one]) => `${field} = ${valueWords("", one, style)}`,
    );
    return valueWords(
      "",
      [head && valueWords(key, head, style), settings.join("; ")].filter(Boolean).join(": "),
      style,
    );
  }
  const text = String(value)
    .replace(PRINTABLE, " ")
    .replace(/^(.{80}).+/u, "$1…");
  return key === "method" ? methodName(text, language) : key.endsWith("mortality") ? tableName(text, language) : text;
}
