// The program of each further thread that values a book.
import { parentPort } from "node:worker_threads";
import { serveBook } from "@cadangan/portfolio";

parentPort!.on(
  "message",
  serveBook((message) => parentPort!.postMessage(message)),
);
