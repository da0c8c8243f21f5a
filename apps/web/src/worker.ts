import type { Jobs, WorkerReply } from "./jobs";
import { refusalOf } from "./outcome";

const reply = (message: WorkerReply<unknown>): void => postMessage(message);
const jobs = { simulation: () => import("./policy/simulation-job"), book: () => import("./book/book-job") };

let reported = 0;
function progress(share: number): void {
  if (Date.now() - reported < 100) return;
  reported = Date.now();
  reply({ share });
}

onmessage = async ({ data: { name, job } }: MessageEvent<{ name: keyof Jobs; job: never }>) => {
  try {
    reply({ value: await (await jobs[name]()).run(job, progress) });
  } catch (error) {
    reply({ error: refusalOf(error) });
  }
};
