import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { headline, isQuick } from "../jobs/reserve";
import type { Source } from "../jobs/subjects";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { lazily } from "../parts/lazily";
import { recall, remember } from "../stored";
import type { Work } from "../work";
import { PolicyForm } from "./policy-form";
import { ReserveResults } from "./reserve-task";
import type { TaskProps } from "./task";
import { WorkBar, WorkNotice } from "./work-bar";

const part = (load: () => Promise<(props: TaskProps) => VNode>): ReturnType<typeof lazily<TaskProps>> => lazily(load);

/** Each further task's own fields, which come before the policy's, and its results. */
const PARTS = {
  compare: [
    part(async () => (await import("./compare-task")).CompareFields),
    part(async () => (await import("./compare-task")).CompareResults),
  ],
  check: [
    part(async () => (await import("./check-task")).CheckFields),
    part(async () => (await import("./check-task")).CheckResults),
  ],
  profit: [
    part(async () => (await import("./profit-task")).ProfitFields),
    part(async () => (await import("./profit-task")).ProfitResults),
  ],
} as const;

function show(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "start" });
}

/** The four tasks that work on one policy. They share its form. */
export function PolicyView({ work }: { work: Work }): VNode {
  const style = useStyle();
  const { say } = style;
  const { scenario, task } = work;
  const asked = useAnswer<"headline">(
    { name: "headline", scenario },
    isQuick(scenario) ? () => headline({ scenario }, style) : undefined,
  );
  const { value: policy, error } = asked;
  const [source, keepSource] = useState(() => recall<Source>("figures"));
  const setSource = (next: Source | undefined): void => (
    remember("figures", typeof next?.contents === "string" ? next : null),
    keepSource(next)
  );
  const [form, results] = [useRef<HTMLFormElement>(null), useRef<HTMLElement>(null)];
  const [shownAtField, setShownAtField] = useState(false);
  useLayoutEffect(() => setShownAtField(!!error && !!form.current!.querySelector(".problem")), [error, task]);

  const props = { work, policy, error, shownAtField, source: source ?? undefined, setSource };
  const [Fields, Results] = PARTS[task as keyof typeof PARTS] ?? [];
  return (
    <>
      <WorkNotice work={work} />
      <div class={error || asked.state !== "done" ? "headline old" : "headline"}>
        <dl>
          {policy?.figures.map(([label, figure]) => (
            <div>
              <dt>{label}</dt>
              <dd>{error ? "–" : figure}</dd>
            </div>
          ))}
        </dl>
        <div class="jumps">
          <button
            type="button"
            class={error ? "problem-link" : ""}
            onClick={() =>
              show(
                form
                  .current!.querySelector(".problem")
                  ?.parentElement?.closest<HTMLElement>(".field, .item, fieldset") ?? form.current,
              )
            }
          >
            {error ? say("Mend the form", "Perbaiki isian") : say("Edit", "Ubah isian")}
          </button>
          <button type="button" class="primary" onClick={() => show(results.current)}>
            {say("Go to the results", "Ke hasil")}
          </button>
        </div>
      </div>
      <WorkBar work={work} isValid={!error} />
      <div class="columns">
        <form
          class="panel"
          aria-label={say("The policy", "Polis")}
          tabIndex={-1}
          ref={form}
          onSubmit={(event) => event.preventDefault()}
        >
          <DraftContext.Provider value={{ data: scenario, error, onChange: work.edit }}>
            {Fields && <Fields shown {...props} />}
            <PolicyForm withOutlook={task !== "profit"} />
          </DraftContext.Provider>
        </form>
        <section class="panel results" aria-label={say("Results", "Hasil")} tabIndex={-1} ref={results}>
          {Results ? <Results shown {...props} /> : <ReserveResults {...props} />}
        </section>
      </div>
    </>
  );
}
