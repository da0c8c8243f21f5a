import type { Language } from "@cadangan/core";
import type { BookOptions, BookResult } from "@cadangan/portfolio";
import type { Document } from "@cadangan/report";
import type { SimulationOptions } from "@cadangan/reserves";
import type { Scenario } from "@cadangan/scenario";
import { useEffect, useState } from "preact/hooks";
import { refusalOf, type Outcome } from "./outcome";

/** The long jobs, and what each gives back. */
export interface Jobs {
  simulation: { job: { scenario: Scenario; options: SimulationOptions; language: Language }; result: Document };
  book: {
    job: { file: File; options: BookOptions };
    result: { summary: Record<Language, Document>; reserves: Blob; rejects: Blob } & Pick<
      BookResult,
      "rejected" | "firstRejects"
    >;
  };
}

export type WorkerReply<T> = { share: number } | Outcome<T>;

/** Runs a job in a worker, so that the page stays responsive. A new job, or none, cancels the one before. */
export function useJob<Name extends keyof Jobs>(
  name: Name,
  job: Jobs[Name]["job"] | undefined,
  delay = 0,
): { share: number; outcome?: Outcome<Jobs[Name]["result"]> } {
  const [state, setState] = useState<{ job?: object; share: number; outcome?: Outcome<Jobs[Name]["result"]> }>({
    share: 0,
  });
  useEffect(() => {
    if (!job) return;
    let worker: Worker | undefined;
    const timer = setTimeout(() => {
      worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }: MessageEvent<WorkerReply<Jobs[Name]["result"]>>) =>
        setState("share" in data ? { job, ...data } : { job, share: 1, outcome: data });
      worker.onerror = ({ message }) => setState({ job, share: 1, outcome: { error: refusalOf(message) } });
      worker.postMessage({ name, job });
    }, delay);
    return () => (clearTimeout(timer), worker?.terminate());
  }, [job]);
  return state.job === job ? state : { share: 0 };
}
