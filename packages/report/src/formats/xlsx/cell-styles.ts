import { escapedXml } from "../escape-xml";

const font = (look: string, size = 11): string => `<font>${look}<sz val="${size}"/><name val="Calibri"/></font>`;
const solid = (colour: string): string => `<patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill>`;

/** Each role's font and fill are at its own place in these lists. The format fixes the first two fills. */
const ROLES = [undefined, "title", "heading", "input", "fixed"] as const;
const FONTS = [
  font(""),
  font("<b/>", 14),
  font("<b/>"),
  '<font><sz val="11"/><color rgb="FF0000C0"/><name val="Calibri"/></font>',
  font("<i/>"),
];
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  ...["E8ECF0", "FFF9DB", "FBE0D0"].map(solid),
].map((fill) => `<fill>${fill}</fill>`);
const CENTRED = '<alignment horizontal="center" vertical="center" wrapText="1"/>';
const FIRST_OWN_FORMAT = 164;

export type Role = (typeof ROLES)[number];

const list = (name: string, items: readonly string[]): string =>
  items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";

/** The looks that a workbook's cells have asked for. */
export class CellStyles {
  private readonly formats: string[] = [];
  private readonly looks: string[] = [];
  private readonly known = new Map<string, number>();

  constructor() {
    this.indexOf(undefined, undefined);
  }

  indexOf(format: string | undefined, role: Role): number {
    const key = `${role} ${format}`;
    if (!this.known.has(key)) {
      if (format && !this.formats.includes(format)) this.formats.push(format);
      const [id, place] = [format ? FIRST_OWN_FORMAT + this.formats.indexOf(format) : 0, ROLES.indexOf(role)];
      const parts = `numFmtId="${id}" fontId="${place}" fillId="${place > 1 ? place : 0}" borderId="0" xfId="0"`;
      const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
      this.known.set(key, this.looks.push(`<xf ${parts} ${applied}>${role === "heading" ? CENTRED : ""}</xf>`) - 1);
    }
    return this.known.get(key)!;
  }

  /** The contents of styles.xml. */
  xml(): string {
    const formats = this.formats.map(
      (code, k) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + k}" formatCode="${escapedXml(code)}"/>`,
    );
    return [
      list("numFmts", formats),
      list("fonts", FONTS),
      list("fills", FILLS),
      list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
      list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list("cellXfs", this.looks),
      list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join("");
  }
}
