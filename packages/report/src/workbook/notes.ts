import type { ListSheet } from "./layout";

/** Adds a section of prose to a sheet, in lines short enough to read. */
export function addNote(sheet: ListSheet, heading: string, lines: readonly (string | false | undefined)[]): void {
  const shown = lines.filter((line) => typeof line === "string");
  if (shown.length > 0) sheet.section(heading);
  for (const line of shown.flatMap((text) => text.match(/\S.{0,84}(?=\s|$)|\S+/g) ?? [])) sheet.add(line, undefined);
}
