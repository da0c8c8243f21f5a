export { bookReport, bookWorkbook, checkWorkbookRows, type Provenance } from "./book-report";
export type { BookTotals } from "./ledger";
export { valueBook, type BookOptions, type BookResult } from "./value-book";
