import { clipboardTable, figureColumns, textOf, type Block, type Step, type Table } from "@cadangan/report";
import type { VNode } from "preact";
import { useStyle } from "../language";
import { ChartView } from "./chart-view";
import { CopyButton } from "./copy-button";

function TableView({ table }: { table: Table }): VNode {
  const { say } = useStyle();
  const align = figureColumns(table).map((right) => (right ? "figure" : ""));
  return (
    <div class="table">
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {table.headings.map((text, k) => (
                <th scope="col" class={align[k]}>
                  {text}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row) => (
              <tr>
                {row.map((cell, k) => (
                  <td class={align[k]}>{textOf(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <CopyButton quiet label={say("Copy table", "Salin tabel")} contents={() => clipboardTable(table)} />
    </div>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): VNode | null {
  return warnings.length === 0 ? null : (
    <ul class="warnings">
      {warnings.map((text) => (
        <li>{text}</li>
      ))}
    </ul>
  );
}

/** A document's blocks. `showStep` is needed only for a worked solution. */
export function Blocks({ blocks, showStep }: { blocks: readonly Block[]; showStep?(step: Step): VNode }): VNode {
  const show = (block: Block): VNode | undefined => {
    switch (block.kind) {
      case "heading":
        return <h3 class="section">{block.text}</h3>;
      case "subheading":
        return <h3>{block.text}</h3>;
      case "paragraph":
        return <p>{block.text}</p>;
      case "code":
        return <pre>{block.text}</pre>;
      case "facts":
        return (
          <dl class={block.rows.every(([, value]) => typeof value === "object") ? "figures" : "facts"}>
            {block.rows.map(([label, value]) => (
              <div>
                <dt>{label}</dt>
                <dd>{textOf(value)}</dd>
              </div>
            ))}
          </dl>
        );
      case "table":
        return <TableView table={block} />;
      case "chart":
        return <ChartView chart={block} />;
      case "step":
        return showStep?.(block);
    }
  };
  return <div class="document">{blocks.map(show)}</div>;
}
