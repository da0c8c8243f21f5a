import type { Chart } from "../document/index";

/** Where each series of a chart in small panels goes. */
export interface Panels {
  readonly titles: readonly string[];
  readonly columns: number;
  readonly rows: number;
  /** Plot's facet channels for a panel's marks. */
  place(title: string | undefined): { fx: () => number; fy: () => number } | undefined;
}

export function panelsOf({ series }: Chart, width: number): Panels {
  const titles = [...new Set(series.flatMap(({ panel }) => panel ?? []))];
  const columns = Math.min(titles.length, width < 560 ? 2 : titles.length > 12 ? 4 : titles.length === 4 ? 2 : 3);
  return {
    titles,
    columns,
    rows: titles.length > 0 ? Math.ceil(titles.length / columns) : 0,
    place(title) {
      const k = titles.indexOf(title!);
      return k < 0 ? undefined : { fx: () => k % columns, fy: () => Math.floor(k / columns) };
    },
  };
}
