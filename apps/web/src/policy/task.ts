import type { Refusal } from "@cadangan/core";
import type { Answer, Source } from "../jobs/subjects";
import type { Work } from "../work";

/** What each task on one policy is given. */
export interface TaskProps {
  readonly work: Work;
  /** The policy's own headline, or why it has none. */
  readonly policy: Answer<"headline"> | undefined;
  readonly error: Refusal | undefined;
  readonly shownAtField: boolean;
  /** The figures to check. */
  readonly source: Source | undefined;
  setSource(source: Source | undefined): void;
}
