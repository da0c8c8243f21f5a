import { explainReport, reserveReport } from "@cadangan/report";
import {
  checkScenario,
  formatVersion,
  valueScenario,
  writeYaml,
  type Scenario,
  type Valuation,
} from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { download, openYaml } from "../files";
import { DraftContext } from "../form/draft";
import { useStyle } from "../language";
import { attempt, refusalOf } from "../outcome";
import { CopyButton } from "../parts/copy-button";
import { Downloads } from "../parts/downloads";
import { FilePicker } from "../parts/file-picker";
import { lazily } from "../parts/lazily";
import { Problem } from "../parts/problem";
import { Switch } from "../parts/switch";
import { useStored } from "../stored";
import type { ScenarioState } from "../use-scenario";
import { examples } from "./examples";
import { PolicyForm } from "./policy-form";
import { Results } from "./results";

const WorkedSolution = lazily(async () => (await import("./worked-solution")).WorkedSolution);

function Valued({ scenario, valuation }: { scenario: Scenario; valuation: Valuation }): VNode {
  const { say } = useStyle();
  const [tab, setTab] = useStored<"results" | "working">("tab", "results");
  const [chosenYear, setYear] = useStored("year", 1);
  const year = Math.min(chosenYear, valuation.policy.lastYear);
  const [results, working] = [() => reserveReport(valuation), () => explainReport(valuation, year)];
  return (
    <>
      <h2>{valuation.title ?? say("Premium reserves", "Cadangan premi")}</h2>
      <div class="toolbar">
        <Switch
          value={tab}
          onChange={setTab}
          options={[
            ["results", say("Results", "Hasil")],
            ["working", say("Worked solution", "Langkah pengerjaan")],
          ]}
        />
        <Downloads
          name="cadangan"
          offers={[
            ["xlsx", "Excel", results],
            ["csv", "CSV", results],
            ["latex", "LaTeX", working],
            ["html", "HTML", working],
            ["svg", say("Charts", "Grafik"), results],
          ]}
        />
      </div>
      {tab === "results" && <Results scenario={scenario} valuation={valuation} />}
      <WorkedSolution shown={tab === "working"} valuation={valuation} year={year} onYear={setYear} />
    </>
  );
}

export function PolicyView({ scenario, setScenario, trouble, setTrouble }: ScenarioState): VNode {
  const { say, language } = useStyle();
  const { value: valuation, error } = useMemo(() => attempt(() => valueScenario(scenario)), [scenario]);
  const lastGood = useRef<{ scenario: Scenario; valuation: Valuation }>(null);
  if (valuation) lastGood.current = { scenario, valuation };
  const results = useRef<HTMLElement>(null);

  const open = async (files: File[]): Promise<void> => {
    const opened = await openYaml(files, checkScenario, language);
    // Only a file that can be valued may replace the work in hand.
    valueScenario(opened);
    setScenario(opened);
  };
  return (
    <>
      <div class="toolbar top">
        <div class="row" role="group" aria-label={say("Examples from papers", "Contoh dari makalah")}>
          <span class="hint">{say("Papers", "Makalah")}</span>
          {examples.map((example) => (
            <button type="button" class="chip" onClick={() => setScenario(example.open(language))}>
              {example.name[language]}
            </button>
          ))}
        </div>
        <div class="row">
          <FilePicker
            multiple
            label={say("Open", "Buka")}
            onFiles={(files) => open(files).catch((failure: unknown) => setTrouble(refusalOf(failure)))}
          />
          <button
            type="button"
            disabled={!valuation}
            onClick={() => download("scenario.yaml", writeYaml({ formatVersion, ...scenario }))}
          >
            {say("Save", "Simpan")}
          </button>
          <CopyButton label={say("Copy link", "Salin tautan")} contents={() => ({ "text/plain": location.href })} />
        </div>
      </div>
      {trouble && (
        <div class="notice">
          <strong>
            {say(
              "That could not be opened, so your work is unchanged.",
              "Tidak dapat dibuka, jadi pekerjaan Anda tidak berubah.",
            )}
          </strong>{" "}
          <code>{trouble.field}</code>
          <Problem error={trouble} />
        </div>
      )}
      <div class="columns">
        <form class="panel" aria-label={say("The policy", "Polis")} onSubmit={(event) => event.preventDefault()}>
          <button type="button" class="skip" onClick={() => results.current?.focus()}>
            {say("Go to the results", "Ke hasil")} ↓
          </button>
          <DraftContext.Provider value={{ data: scenario, error, onChange: setScenario }}>
            <PolicyForm />
          </DraftContext.Provider>
        </form>
        <section
          class={error ? "panel results stale" : "panel results"}
          aria-label={say("Results", "Hasil")}
          tabIndex={-1}
          ref={results}
        >
          {error && (
            <p class="notice" role="status">
              <strong>
                {lastGood.current
                  ? say(
                      "Out of date: these are the last good results.",
                      "Belum diperbarui: ini hasil terakhir yang sah.",
                    )
                  : say("There is no result yet.", "Belum ada hasil.")}
              </strong>{" "}
              {error.problem[language]}
            </p>
          )}
          {lastGood.current && <Valued {...lastGood.current} />}
        </section>
      </div>
    </>
  );
}
