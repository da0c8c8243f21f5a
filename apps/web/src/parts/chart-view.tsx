import type { Chart } from "@cadangan/report";
import { drawChart } from "@cadangan/report/charts";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** A chart drawn at the width that it has, so that its text stays the same size on a phone. */
export function ChartView({ chart }: { chart: Chart }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      requestAnimationFrame(() => setWidth(Math.floor(entry!.contentRect.width))),
    );
    observer.observe(holder.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const svg = drawChart(chart, { width });
    // The figure has the label; the table beside it has the numbers.
    svg.setAttribute("aria-hidden", "true");
    holder.current!.replaceChildren(svg);
  }, [chart, width]);
  return <div class="chart" role="img" aria-label={chart.title} ref={holder} />;
}
