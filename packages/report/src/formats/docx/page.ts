/** A4 with the margins that Indonesian theses use: 4 cm at the left and 3 cm elsewhere. In twentieths of a point. */
export const PAGE = {
  size: { width: 11_906, height: 16_838 },
  margin: { left: 2268, right: 1701, top: 1701, bottom: 1701 },
};

export const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;

/** XML cannot hold control characters or half a letter. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
