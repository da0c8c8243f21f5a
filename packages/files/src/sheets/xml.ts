import { CadanganError } from "@cadangan/core";
import { SaxesParser } from "saxes";

/** Element and attribute names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Readonly<Record<string, string>>): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

const DEEPEST = 64;
const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads XML piece by piece. Entities that the file defines are never expanded. */
export function xmlReader({ open, close }: XmlHandlers): { write(text: string): void; end(): void } {
  const parser = new SaxesParser();
  let depth = 0;
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > DEEPEST) {
      throw new CadanganError({
        code: "limit",
        value: depth,
        problem: {
          en: `The XML is nested deeper than the limit of ${DEEPEST} levels.`,
          id: `XML ini bersarang melebihi batas ${DEEPEST} tingkat.`,
        },
        cure: { en: "Check that it is the right file.", id: "Pastikan berkasnya benar." },
      });
    }
    text = "";
    open?.(local(name), attributes);
  });
  parser.on("text", (more) => void (text += more));
  parser.on("cdata", (more) => void (text += more));
  parser.on("closetag", ({ name }) => {
    depth--;
    close?.(local(name), text);
    text = "";
  });
  parser.on("error", ({ message }) => {
    const detail = message
      .replace(/^\d+:\d+: /, "")
      .replace(/\.$/, "")
      .slice(0, 80);
    throw new CadanganError({
      code: "damaged",
      value: parser.line,
      problem: {
        en: `The XML is damaged or cut short at line ${parser.line} (${detail}).`,
        id: `XML ini rusak atau terpotong pada baris ${parser.line}.`,
      },
      cure: { en: "Download or save the file again.", id: "Unduh atau simpan ulang berkasnya." },
    });
  });
  return { write: (more) => void parser.write(more), end: () => void parser.close() };
}
