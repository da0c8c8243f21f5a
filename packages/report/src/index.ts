export type {
  Block,
  Chart,
  ChartSeries,
  DataTable,
  Document,
  Figure,
  Report,
  Step,
  Table,
  ViewOptions,
} from "./document";
export { checkReport } from "./check";
export { sensitivityReport } from "./sensitivity";
export { explainReport } from "./explain";
export { figureColumns, textOf } from "./document";
export { clipboardTable } from "./formats/clipboard";
export { methodTests } from "./views/method-tests";
export { csvField, csvStyles, csvText, toCsv, type CsvStyle } from "./formats/csv";
export { formats, render, type Format, type RenderOptions } from "./render";
export { columnName, methodName, reserveName, settingName, tableName, warningWords } from "./names";
export { captionOf } from "./numbering";
export { capitalised, priced, styleFor, type Style } from "./style";
export { terms } from "./terms";
export { dependenceWords, interestWords, mortalityWords } from "./views/assumptions";
export { experienceWords } from "./views/experience";
export { projectionReport } from "./views/projection";
export { calibrationReport, fitReport } from "./views/fitted";
export { lawChart } from "./views/law-chart";
export { lifeTableReport, tableListReport } from "./views/life-table";
export { reserveReport } from "./views/reserve";
export { simulationReport } from "./views/simulation";
export { workbookStream, type WorkbookStream } from "./workbook/data";
