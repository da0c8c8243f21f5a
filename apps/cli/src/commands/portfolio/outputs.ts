import { existsSync } from "node:fs";
import { extname } from "node:path";
import { checkChoice, type Language } from "@cadangan/core";
import { HeldOutput } from "./held-output";
import { OutputFile, overwritesInput, placeKey } from "../../output-file";
import { tellWritten } from "../../present";

type Output = OutputFile | HeldOutput;

export const isWorkbookName = (out: string, flag = "--out"): boolean =>
  checkChoice(flag, extname(out).toLowerCase() || ".csv", [".csv", ".xlsx"]) === ".xlsx";

const open = (path: string): Output => (path === "-" ? new HeldOutput() : new OutputFile(path));
const placeOf = (output: Output): string => (output instanceof OutputFile ? output.target : "-");

/** Where a book's reserves, rejects, cash flows and summary go. `-` is standard output. */
export class BookOutputs {
  readonly reserves: Output;
  /** Standard output has no place beside it, so it has no rejects file unless one is named. */
  readonly rejects: Output | undefined;
  readonly cashFlows: Output | undefined;
  readonly summary: OutputFile | undefined;
  private written: OutputFile[] = [];

  constructor(
    out: string,
    private readonly namedRejects: string | undefined,
    cashFlows: string | undefined,
    summary: string | undefined,
  ) {
    const beside = out === "-" ? undefined : `${out.slice(0, out.length - extname(out).length)}.rejects.csv`;
    const rejects = namedRejects ?? beside;
    this.reserves = open(out);
    this.rejects = rejects === undefined ? undefined : open(rejects);
    this.cashFlows = cashFlows === undefined ? undefined : open(cashFlows);
    this.summary = summary === undefined ? undefined : new OutputFile(summary);
    const places = [this.reserves, this.rejects, this.cashFlows, this.summary].map(
      (output) => output && placeKey(placeOf(output)),
    );
    const twice = places.findIndex((place, k) => place && places.indexOf(place) < k);
    if (twice >= 0) throw overwritesInput([out, rejects, cashFlows, summary][twice]!);
  }

  get usesStandardOutput(): boolean {
    return [this.reserves, this.rejects, this.cashFlows].some((output) => output instanceof HeldOutput);
  }

  async publish(rejected: number): Promise<void> {
    const { reserves, rejects } = this;
    // An earlier run's rejects must not be left to pass for this one's.
    const withRejects = rejected > 0 || this.namedRejects !== undefined || (rejects && existsSync(placeOf(rejects)));
    const outputs = [this.summary, this.cashFlows, withRejects && rejects, reserves];
    this.written = outputs.filter((one) => one instanceof OutputFile);
    OutputFile.publish(...this.written);
    for (const output of outputs) if (output instanceof HeldOutput) await output.print();
  }

  tell(language: Language): void {
    for (const { path } of this.written.toReversed()) tellWritten(path, language);
  }
}
