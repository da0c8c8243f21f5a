import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { BookOptions, BookThread } from "@cadangan/portfolio";

/** Each thread has its own heap, and beyond this many the one that reads the file cannot keep them busy. */
const MOST_BY_DEFAULT = 4;

function start(): BookThread {
  const worker = new Worker(new URL("book-thread.js", import.meta.url));
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onFailure) {
      worker.on("message", onMessage);
      worker.on("error", (error) => onFailure(error.message));
      worker.on("exit", (code) => onFailure(`exit code ${code}`));
    },
    stop: () => void worker.terminate(),
  };
}

export const bookThreads = (count = Math.min(availableParallelism(), MOST_BY_DEFAULT)): BookOptions["threads"] => ({
  count,
  start,
});
