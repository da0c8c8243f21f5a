/** A cell of a workbook. A string is always text, never a formula. */
export type Cell =
  | undefined
  | string
  | {
      /** With a formula, this is its saved result, so that a viewer that does not calculate still shows it. */
      readonly value: number | string;
      readonly formula?: string;
      readonly format?: string;
      /** Of its row, in points. */
      readonly height?: number;
      /** `input` is there to be changed; `fixed` was worked out elsewhere and does not follow the inputs. */
      readonly role?: "title" | "heading" | "input" | "fixed";
    };

export interface Sheet {
  readonly name: string;
  readonly rows: Cell[][];
  readonly widths: readonly number[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
}

export const moneyFormat = (decimals: number): string => `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
export const headingCell = (value: string): Cell => ({ value, role: "heading" });
